package org.risplanner.analysis.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.risplanner.analysis.concurrent.ParallelJobs;
import org.risplanner.analysis.measurement.PathGainPrediction.Pair;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.channel.probe.FarFieldBudget;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Wall;
import org.risplanner.propagation.Interaction;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.PropagationPath;
import org.risplanner.propagation.TraceAccuracy;

/**
 * Traces a survey's pairs, and notes how far each path runs and which materials it goes through.
 */
final class SurveyTracer {
  /** The weaker ones are taken to change as these do. */
  private static final int MOST_PATHS = 200;

  private final List<String> materials;
  private final int threads;
  private final Cancellation cancellation;
  private final IntConsumer progress;
  private int done;

  /** {@code progress} hears how many pairs it has traced in all. */
  SurveyTracer(
      List<String> materials, int threads, Cancellation cancellation, IntConsumer progress) {
    this.materials = materials;
    this.threads = threads;
    this.cancellation = cancellation;
    this.progress = progress;
  }

  /**
   * The slopes are by each material's extra loss, then the clutter loss and the offset. There are
   * fewer samples after a stop.
   */
  List<LossFit.Sample> trace(Plan plan, List<Pair> pairs, TraceAccuracy accuracy) {
    FarFieldBudget budget = new FarFieldBudget(plan, accuracy);
    List<LossFit.Sample> samples = new ArrayList<>();
    ParallelJobs.run(
        0,
        pairs.size(),
        threads,
        cancellation,
        (i, stop) ->
            sample(plan, pairs.get(i), PathGainPrediction.trace(plan, budget, pairs.get(i))),
        sample -> {
          samples.add(sample);
          done++;
          progress.accept(done);
        });
    return samples;
  }

  private LossFit.Sample sample(Plan plan, Pair pair, PathSet found) {
    List<PropagationPath> paths = found.strongest(MOST_PATHS);
    double scale =
        Decibels.toRatio(PathGainPrediction.antennaGainsDb(plan))
            * found.meanGain()
            / paths.stream().mapToDouble(PropagationPath::patternedGain).sum();
    return new LossFit.Sample(
        pair.measuredDb().orElseThrow(),
        paths.stream().mapToDouble(path -> scale * path.patternedGain()).toArray(),
        paths.stream().map(path -> slopes(plan, path)).toArray(double[][]::new));
  }

  private double[] slopes(Plan plan, PropagationPath path) {
    double[] slopes = new double[materials.size() + 2];
    for (Interaction met : path.course().interactions()) {
      if (met.kind() == Interaction.Kind.TRANSMISSION) {
        Wall wall = plan.activeWalls().get(met.wall());
        int material =
            materials.indexOf(
                wall.openingAt(met.point())
                    .map(Opening::material)
                    .orElse(wall.radioMaterial())
                    .key());
        if (material >= 0) {
          slopes[material]++;
        }
      }
    }
    slopes[materials.size()] = path.length();
    slopes[materials.size() + 1] = -1;
    return slopes;
  }
}

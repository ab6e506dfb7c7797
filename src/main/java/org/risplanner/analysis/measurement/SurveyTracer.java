package org.risplanner.analysis.measurement;

import java.util.List;
import org.risplanner.analysis.measurement.PathGainPrediction.Pair;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Plan;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;
import org.risplanner.propagation.Interaction;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.PropagationPath;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * Traces a survey's pairs, and notes how far each path runs and which materials it goes through.
 */
final class SurveyTracer {
  /** The weaker ones are taken to change as these do. */
  private static final int MOST_PATHS = 200;

  private final List<String> materials;

  private final List<Integer> stations;
  private final Task task;
  private final double expected;
  private int done;

  /**
   * The task is done once about {@code expected} pairs are traced. {@code stations} are the indices
   * of those whose own offsets are fitted.
   */
  SurveyTracer(List<String> materials, List<Integer> stations, Task task, double expected) {
    this.materials = materials;
    this.stations = stations;

    this.task = task;
    this.expected = expected;
  }

  /** The slopes are by each material's extra loss, then the clutter loss and the offset. */
  List<LossFit.Sample> trace(Plan plan, List<Pair> pairs, TraceAccuracy accuracy) {
    PairTracer tracer = new PairTracer(plan, pairs, accuracy);
    done += pairs.size();
    return task.part(Math.min(1, (done - pairs.size()) / expected), Math.min(1, done / expected))
        .all(pairs.size(), (i, stop) -> sample(plan, pairs.get(i), tracer));
  }

  private LossFit.Sample sample(Plan plan, Pair pair, PairTracer tracer) {
    PathSet found = tracer.trace(pair);
    int own = stations.indexOf(pair.stationIn(plan));
    List<PropagationPath> paths = found.strongest(MOST_PATHS);
    double scale =
        tracer.antennaGain(pair)
            * found.meanGain()
            / paths.stream().mapToDouble(PropagationPath::patternedGain).sum();
    return new LossFit.Sample(
        pair.measuredDb().orElseGet(pair.belowDb()::orElseThrow),
        pair.measuredDb().isPresent(),
        paths.stream().mapToDouble(path -> scale * path.patternedGain()).toArray(),
        paths.stream().map(path -> slopes(plan, path)).toArray(double[][]::new),
        own < 0 ? -1 : materials.size() + 2 + own);
  }

  private double[] slopes(Plan plan, PropagationPath path) {
    double[] slopes = new double[materials.size() + 2];
    for (Interaction met : path.course().interactions()) {
      if (met.kind() == Interaction.Kind.TRANSMISSION) {
        Wall wall = plan.activeWalls().get(met.wall());
        RadioMaterial crossed =
            wall.openingAt(met.point()).map(Opening::material).orElse(wall.radioMaterial());
        int material = materials.indexOf(crossed.key());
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

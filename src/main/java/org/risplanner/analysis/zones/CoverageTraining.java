package org.risplanner.analysis.zones;

import java.util.ArrayList;
import java.util.List;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.area.AreaSample;
import org.risplanner.beamforming.area.CoverageSolver;
import org.risplanner.beamforming.control.Codebook;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.model.PropagationModel;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Control;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Method;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/** Makes the fixed setting or the codebook for a plan's zones, at the carrier frequency. */
public final class CoverageTraining {

  /** Those of a lone zone. A null could hide between fewer. */
  private static final int POINTS = 1500;

  private static final int ITERATIONS = 250;
  private static final int DRAFT_ITERATIONS = 40;

  private CoverageTraining() {}

  /** Whether a plan's stored settings are made for its zones. */
  public static boolean applies(Plan plan) {
    return plan.solver().objective() == Objective.COVERAGE
        && plan.solver().control() != Control.PER_DRAW
        && plan.solver().method() == Method.DUAL
        && ZoneSamples.of(plan, 0, ZoneSamples.TRAINING).stream()
            .anyMatch(samples -> samples.fault().isEmpty());
  }

  /** After a stop it is the best so far. {@code previous} are settings to go on from, if any. */
  public static Codebook train(
      Plan plan,
      ChannelGenerator generator,
      boolean draft,
      List<Configuration> previous,
      Task task) {
    if (!plan.solver().plugin().isEmpty()) {
      throw new InputException(
          "The objective coverage needs the solver dual: "
              + plan.solver().plugin()
              + " is given channels, and no zones.");
    }
    Subcarrier carrier = Subcarrier.carrier(plan.radio());
    PropagationModel model =
        draft ? generator.model(plan) : PropagationModel.of(plan, TraceAccuracy.DRAFT);
    List<ZoneSamples> zones =
        ZoneSamples.of(plan, draft ? ZoneCheck.DRAFT_POINTS : POINTS, ZoneSamples.TRAINING).stream()
            .filter(samples -> samples.fault().isEmpty())
            .toList();
    List<AreaSample> samples = new ArrayList<>();
    for (ZoneSamples each : zones) {
      double leastGain =
          Decibels.toRatio(
              each.zone().requirement().leastSinrDb(plan)
                  + plan.radio().noiseDbm()
                  - plan.layout().baseStation().powerDbm());
      double weight = 1.0 / zones.size() / each.points().size();
      samples.addAll(
          ZoneCheck.atEach(
              each.points(),
              model.pointLinks(carrier, each.zone().userAt(Vec3.ZERO)),
              (point, links) -> new AreaSample(point, links, leastGain, weight),
              task.stoppedBy(() -> false)));
    }
    return new Codebook(
        new CoverageSolver(
                generator.statistics(plan, carrier),
                plan.layout().surfaces().stream().map(surface -> surface.grid().columns()).toList(),
                Math.min(plan.solver().iterations(), draft ? DRAFT_ITERATIONS : ITERATIONS),
                plan.sampling().seed())
            .solve(
                samples,
                plan.solver().control() == Control.CODEBOOK ? plan.solver().codebookSize() : 1,
                previous,
                task),
        Method.DUAL.key());
  }
}

package org.risplanner.analysis.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.risplanner.beamforming.Rates;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * How far the answer rests on the least known part of a building: its furniture and people. Every
 * case sees the same few realizations, with a draft's paths.
 */
public record ClutterSensitivity(List<Case> cases) {
  /** Added to the plan's own clutter loss, in dB/m. */
  private static final List<Double> EXTRA_DB_PER_METRE = List.of(0.0, 0.3, 1.0);

  private static final int MOST_REALIZATIONS = 8;

  /** The sum rates in bit/s/Hz at one clutter loss. */
  public record Case(double dbPerMetre, Estimate with, Estimate without) {}

  /** Empty if cancelled, or under another model than multipath. */
  public static Optional<ClutterSensitivity> of(Plan plan, Task task) {
    if (!plan.model().isTraced()) {
      return Optional.empty();
    }
    Plan brief =
        plan.withSampling(
            sampling ->
                sampling.withRealizations(Math.min(MOST_REALIZATIONS, plan.realizations())));
    Function<Plan, Optional<Estimate>> rate =
        each ->
            Optional.of(
                    MonteCarloRun.of(each, new ChannelGenerator(TraceAccuracy.DRAFT)).rates(task))
                .filter(rates -> !task.stopped())
                .map(rates -> Estimate.of(rates.stream().mapToDouble(Rates::sumRate).toArray()));
    List<Case> cases = new ArrayList<>();
    for (double extra : EXTRA_DB_PER_METRE) {
      double clutter = plan.environment().clutterDbPerMetre() + extra;
      if (Limits.CLUTTER.contains(clutter)) {
        Plan variant = brief.withEnvironment(old -> old.withClutterDbPerMetre(clutter));
        rate.apply(variant)
            .ifPresent(
                with ->
                    cases.add(
                        new Case(
                            clutter,
                            with,
                            variant.withoutSurfaces().flatMap(rate).orElse(Estimate.of(0)))));
      }
    }
    return task.stopped()
        ? Optional.empty()
        : Optional.of(new ClutterSensitivity(List.copyOf(cases)));
  }
}

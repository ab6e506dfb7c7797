package org.risplanner.analysis.sensitivity;

import java.util.List;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Fidelity;
import org.risplanner.analysis.Simulation;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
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

  /** For a plan under the multipath model. */
  public static ClutterSensitivity of(Plan plan, Task task) {
    Fidelity brief = Fidelity.of(plan).atMostRealizations(MOST_REALIZATIONS).draft(0);
    return new ClutterSensitivity(
        EXTRA_DB_PER_METRE.stream()
            .map(extra -> plan.environment().clutterDbPerMetre() + extra)
            .filter(Limits.CLUTTER::contains)
            .map(
                clutter -> {
                  Simulation variant =
                      Simulation.of(
                          plan.withEnvironment(old -> old.withClutterDbPerMetre(clutter)), brief);
                  return new Case(
                      clutter,
                      variant.averages(task.quiet()).sumRate(),
                      variant
                          .withoutSurfaces(task.quiet())
                          .map(Averages::sumRate)
                          .orElse(Estimate.of(0)));
                })
            .toList());
  }
}

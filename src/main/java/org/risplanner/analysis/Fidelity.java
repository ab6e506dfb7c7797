package org.risplanner.analysis;

import org.apiguardian.api.API;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.propagation.TraceAccuracy;

/**
 * How much effort to spend on solving a plan. Quick estimates take less than the plan's own, and
 * the plan stays what the user made it.
 *
 * @param training the most realizations, with a draft's paths, on which a fixed setting or a
 *     codebook is chosen; 0 for as many as the plan's size allows, with all paths
 */
@API(status = API.Status.INTERNAL)
public record Fidelity(
    int realizations,
    int starts,
    int iterations,
    double tolerance,
    int subcarriers,
    TraceAccuracy paths,
    int training) {
  /** The plan's own, as every reported figure has. */
  public static Fidelity of(Plan plan) {
    SolverSettings solver = plan.solver();
    return new Fidelity(
        plan.realizations(),
        solver.starts(),
        solver.iterations(),
        solver.tolerance(),
        plan.radio().subcarriers(),
        TraceAccuracy.FULL,
        0);
  }

  public Fidelity withRealizations(int value) {
    return new Fidelity(value, starts, iterations, tolerance, subcarriers, paths, training);
  }

  public Fidelity withStarts(int value) {
    return new Fidelity(realizations, value, iterations, tolerance, subcarriers, paths, training);
  }

  public Fidelity withIterations(int most, double gain) {
    return new Fidelity(realizations, starts, most, gain, subcarriers, paths, training);
  }

  public Fidelity atMostSubcarriers(int most) {
    return new Fidelity(
        realizations, starts, iterations, tolerance, Math.min(subcarriers, most), paths, training);
  }

  public Fidelity atMostRealizations(int most) {
    return withRealizations(Math.min(realizations, most));
  }

  public Fidelity atMostStarts(int most) {
    return withStarts(Math.min(starts, most));
  }

  /** With fewer paths, and this value of {@link #training}. */
  public Fidelity draft(int mostTraining) {
    return new Fidelity(
        realizations,
        starts,
        iterations,
        tolerance,
        subcarriers,
        TraceAccuracy.DRAFT,
        mostTraining);
  }

  /** The plan as it is solved, with nothing that has no effect on that. */
  public Plan applyTo(Plan plan) {
    return plan.withoutAttachments()
        .withRadio(radio -> radio.withSubcarriers(subcarriers))
        .withSampling(sampling -> sampling.withRealizations(realizations))
        .withSolver(
            solver ->
                solver.withStarts(starts).withIterations(iterations).withTolerance(tolerance));
  }
}

package org.risplanner.analysis.montecarlo;

import java.util.function.Function;
import org.risplanner.beamforming.Beamformer;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.Channels;
import org.risplanner.channel.EstimationError;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;

/**
 * How a precoder and phases are chosen for given channels.
 *
 * @param estimationError the solver sees the channels with this relative error variance
 */
public record BeamformingMethod(SolverSettings solver, long seed, double estimationError) {
  public static BeamformingMethod of(Plan plan) {
    return new BeamformingMethod(
        plan.solver(), plan.sampling().seed(), plan.radio().estimationError());
  }

  /** Designs on the estimate, and scores on the truth. */
  public Solution solve(Channels truth, int realization, Cancellation cancellation) {
    return design(truth, realization, beamformer -> beamformer.solve(cancellation));
  }

  /** The same, in one solver run from a solution for similar channels. */
  public Solution resume(
      Channels truth, int realization, Solution previous, Cancellation cancellation) {
    return design(truth, realization, beamformer -> beamformer.resume(previous, cancellation));
  }

  private Solution design(
      Channels truth, int realization, Function<Beamformer, Solution> optimise) {
    Solution solution =
        optimise.apply(
            new Beamformer(
                EstimationError.add(truth, estimationError, seed, realization),
                solver,
                seed,
                realization));
    return estimationError == 0 ? solution : solution.appliedTo(truth);
  }
}

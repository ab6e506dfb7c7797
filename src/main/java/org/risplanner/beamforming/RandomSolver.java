package org.risplanner.beamforming;

import org.risplanner.channel.Channels;
import org.risplanner.plan.SolverSettings;

/** Keeps the random phases that it starts from, and finds the best precoder for them. */
final class RandomSolver extends DualSolver {
  RandomSolver(Channels channels, SolverSettings settings, long key) {
    super(channels, settings, surface -> false);
  }

  @Override
  public PhaseQuantiser quantiser(Channels channels, SolverSettings settings) {
    return PhaseQuantiser.continuingWith(this, channels);
  }
}

package org.risplanner.beamforming;

import org.risplanner.channel.Channels;
import org.risplanner.plan.SolverSettings;

/** The article's Algorithm 1, with its closed-form update of each element. */
final class FpSolver extends AlternatingSolver {
  FpSolver(Channels channels, SolverSettings settings, long key) {
    super(channels, settings, new ElementStep(channels.users(), surface -> 0));
  }
}

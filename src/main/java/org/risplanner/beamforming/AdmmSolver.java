package org.risplanner.beamforming;

import org.risplanner.channel.Channels;
import org.risplanner.plan.SolverSettings;

/** Algorithm 1's outer loop, with each surface's phases from ADMM. */
final class AdmmSolver extends AlternatingSolver {
  AdmmSolver(Channels channels, SolverSettings settings, long key) {
    super(channels, settings, new AdmmStep(channels));
  }
}

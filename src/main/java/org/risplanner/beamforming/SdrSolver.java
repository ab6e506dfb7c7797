package org.risplanner.beamforming;

import org.risplanner.channel.Channels;
import org.risplanner.plan.SolverSettings;

/** Algorithm 1's outer loop, with each surface's phases from a semidefinite relaxation. */
final class SdrSolver extends AlternatingSolver {
  SdrSolver(Channels channels, SolverSettings settings, long key) {
    super(channels, settings, new RelaxationStep(channels, key));
  }
}

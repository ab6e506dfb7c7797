package org.risplanner.beamforming;

/** One method, with its scratch space, bound to one realization of the channels. */
interface Solver {
  /** Climbs from {@code start} with continuous phases. */
  Solution solve(InitialPoint start, Cancellation cancellation);
}

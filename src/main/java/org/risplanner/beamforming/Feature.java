package org.risplanner.beamforming;

/**
 * What a problem may have beyond the article's: one channel, continuous ideal elements, and
 * Shannon's sum rate.
 */
public enum Feature {
  /** Several subcarriers share the phases. */
  SUBCARRIERS,
  /** Elements that take only the phases of their bits. */
  DISCRETE_PHASES,
  /** Elements with a table of states, or with an amplitude that follows the phase. */
  REAL_ELEMENTS,
  /** Another throughput curve than Shannon's. */
  PRACTICAL_THROUGHPUT,
  /** Another objective than the weighted sum rate. */
  FAIR_OBJECTIVE,
  /** All the problem's realizations share one setting. */
  FIXED_CONTROL,
  /** Each of the problem's realizations takes the best of a few settings. */
  CODEBOOK,
  /**
   * More than one base station, each with its own power limit. The planner does not offer their
   * links to plug-ins.
   */
  SEVERAL_BASE_STATIONS
}

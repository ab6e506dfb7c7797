package org.risplanner.plan;

/**
 * What a solver maximises. A result's objective is in bit/s/Hz, and leaves out users of weight
 * zero.
 */
public enum Objective implements Keyed {
  /** Σ w_k R_k. */
  SUM_RATE("sumRate"),
  /** The weighted geometric mean of the rates, which has the same maximum as Σ w_k log R_k. */
  PROPORTIONAL("proportional"),
  /** The least R_k / w_k. */
  MAX_MIN("maxMin"),

  /**
   * The share of the zones that meets their requirements, for a fixed setting or a codebook. The
   * precoder, and phases for each realization, maximise the sum rate.
   */
  COVERAGE("coverage");

  private final String key;

  Objective(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }

  /** Whether it shares the rate out among the users in reach. */
  public boolean isFair() {
    return this == PROPORTIONAL || this == MAX_MIN;
  }
}

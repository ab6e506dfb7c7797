package org.risplanner.plan;

/** What a solver maximises. Each is in bit/s/Hz, and leaves out users of weight zero. */
public enum Objective implements Keyed {
  /** Σ w_k R_k. */
  SUM_RATE("sumRate"),
  /** The weighted geometric mean of the rates, which has the same maximum as Σ w_k log R_k. */
  PROPORTIONAL("proportional"),
  /** The least R_k / w_k. */
  MAX_MIN("maxMin");

  private final String key;

  Objective(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }
}

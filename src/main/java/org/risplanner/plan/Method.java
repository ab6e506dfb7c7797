package org.risplanner.plan;

import java.util.Locale;

/** The ways to find a precoder and phases. */
public enum Method implements Keyed {
  /** L-BFGS on the dual uplink, with the precoder eliminated. */
  DUAL(8, 1000, 1e-6),
  /** The article's Algorithm 1: fractional programming with closed-form updates. */
  FP(1, 300, 1e-8);

  private final int usualStarts;
  private final int usualIterations;
  private final double usualTolerance;

  Method(int usualStarts, int usualIterations, double usualTolerance) {
    this.usualTolerance = usualTolerance;
    this.usualStarts = usualStarts;
    this.usualIterations = usualIterations;
  }

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  int usualStarts() {
    return usualStarts;
  }

  int usualIterations() {
    return usualIterations;
  }

  double usualTolerance() {
    return usualTolerance;
  }
}

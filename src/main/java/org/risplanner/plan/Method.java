package org.risplanner.plan;

import java.util.Locale;

/** The ways to find a precoder and phases. */
public enum Method implements Keyed {
  /** L-BFGS on the dual uplink, with the precoder eliminated. */
  DUAL(8, 1000),
  /** The article's Algorithm 1: fractional programming with closed-form updates. */
  FP(1, 300);

  private final int usualStarts;
  private final int usualIterations;

  Method(int usualStarts, int usualIterations) {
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
}

package org.risplanner.plan;

import java.util.Locale;

/** The ways to find a precoder and phases. */
public enum Method implements Keyed {
  /** L-BFGS on the dual uplink, with the precoder eliminated. */
  DUAL(8, 1000, 1e-6),
  /** The article's Algorithm 1: fractional programming with closed-form updates. */
  FP(1, 300, 1e-8),
  /** Algorithm 1's outer loop, with each surface's phases from ADMM. */
  ADMM(1, 300, 1e-8),
  /** Algorithm 1's outer loop, with each surface's phases from a semidefinite relaxation. */
  SDR(1, 100, 1e-6),
  /** Random phases with the best precoder for them: the floor that the others should clear. */
  RANDOM(1, 1000, 1e-8);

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

  /** Whether it runs Algorithm 1's outer loop, which can maximise only the sum rate. */
  public boolean alternates() {
    return this == FP || this == ADMM || this == SDR;
  }
}

package org.risplanner.plan;

import java.util.Locale;

/** The beamforming methods: the ways to find a precoder and phases. */
public enum Method implements Keyed {
  /** L-BFGS on the dual uplink, with the precoder eliminated. */
  DUAL("Fast (dual)", 8, 1000, 1e-6),
  /** The article's Algorithm 1: fractional programming with closed-form updates. */
  FP("Algorithm 1 (fp)", 1, 300, 1e-8),
  /** Algorithm 1's outer loop, with each surface's phases from ADMM. */
  ADMM("ADMM", 1, 300, 1e-8),
  /** Algorithm 1's outer loop, with each surface's phases from a semidefinite relaxation. */
  SDR("SDR", 1, 100, 1e-6),
  /** Random phases with the best precoder for them: the floor that the others should clear. */
  RANDOM("Random phases", 1, 1000, 1e-8);

  private final String label;
  private final int defaultStarts;
  private final int defaultIterations;
  private final double defaultTolerance;

  Method(String label, int defaultStarts, int defaultIterations, double defaultTolerance) {
    this.label = label;
    this.defaultTolerance = defaultTolerance;
    this.defaultStarts = defaultStarts;
    this.defaultIterations = defaultIterations;
  }

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name for people. */
  public String label() {
    return label;
  }

  int defaultStarts() {
    return defaultStarts;
  }

  int defaultIterations() {
    return defaultIterations;
  }

  double defaultTolerance() {
    return defaultTolerance;
  }

  /** Whether it runs Algorithm 1's outer loop, which can maximise only the sum rate. */
  public boolean alternates() {
    return this == FP || this == ADMM || this == SDR;
  }
}

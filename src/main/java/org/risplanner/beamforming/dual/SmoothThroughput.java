package org.risplanner.beamforming.dual;

import org.risplanner.plan.Throughput;

/**
 * A throughput curve as a function of Shannon's rate, with its corners rounded so that it has a
 * slope everywhere.
 */
record SmoothThroughput(Throughput throughput, int stage) {
  private static final double LEAST = Throughput.SHANNON.rate(Throughput.LEAST_SINR);
  private static final double MOST = Throughput.SHANNON.rate(Throughput.MOST_SINR);

  /** The solver maximises ever sharper curves in turn. */
  static int stages(Throughput throughput) {
    return throughput == Throughput.PRACTICAL ? 2 : 1;
  }

  /** Returns the rate, and writes its slope in Shannon's at {@code index}. */
  double rate(double shannon, double[] slopes, int index) {
    if (throughput == Throughput.SHANNON) {
      slopes[index] = 1;
      return shannon;
    }
    double sharpness = stage == 0 ? 1.5 : 12;
    double over = sharpness * (shannon - MOST);
    double capped = shannon - (softPlus(over) - softPlus(-sharpness * MOST)) / sharpness;
    double cappedSlope = 1 / (1 + Math.exp(over));
    // The first stage has no threshold, or a user far below it would never be lifted.
    double gate = stage == 0 ? 1 : 1 / (1 + Math.pow(LEAST / Math.max(1e-30, shannon), 6));
    slopes[index] =
        Throughput.EFFICIENCY
            * gate
            * (cappedSlope + 6 * (1 - gate) * capped / Math.max(1e-30, shannon));
    return Throughput.EFFICIENCY * gate * capped;
  }

  private static double softPlus(double x) {
    return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
  }
}

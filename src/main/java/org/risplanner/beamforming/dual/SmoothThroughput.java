package org.risplanner.beamforming.dual;

import org.risplanner.plan.Throughput;

/**
 * A throughput curve as a function of Shannon's rate, with its corners rounded so that it has a
 * slope everywhere.
 */
record SmoothThroughput(Throughput throughput, int stage) {
  private static final double LEAST = Throughput.SHANNON.rate(Throughput.LEAST_SINR);
  private static final double MOST = Throughput.SHANNON.rate(Throughput.MOST_SINR);

  /**
   * Where Wi-Fi's steps lie, and how wide each is taken to be after the first stage, in bit/s/Hz of
   * Shannon's rate.
   */
  private static final double[] STEPS =
      Throughput.WIFI.steps().stream()
          .mapToDouble(step -> Throughput.SHANNON.rate(step.sinr()))
          .toArray();

  private static final double[] STEP_WIDTHS = {0.3, 0.06};

  /** The solver maximises ever sharper curves in turn. */
  static int stages(Throughput throughput) {
    return throughput == Throughput.SHANNON
        ? 1
        : throughput.steps().isEmpty() ? 2 : 1 + STEP_WIDTHS.length;
  }

  /** Returns the rate, and writes its slope in Shannon's at {@code index}. */
  double rate(double shannon, double[] slopes, int index) {
    if (throughput == Throughput.SHANNON) {
      slopes[index] = 1;
      return shannon;
    }
    boolean wifi = throughput == Throughput.WIFI;
    if (wifi && stage > 0) {
      return staircase(shannon, slopes, index);
    }
    double most = wifi ? STEPS[STEPS.length - 1] : MOST;
    double sharpness = stage == 0 ? 1.5 : 12;
    double over = sharpness * (shannon - most);
    double capped = shannon - (softPlus(over) - softPlus(-sharpness * most)) / sharpness;
    double cappedSlope = 1 / (1 + Math.exp(over));
    if (wifi) {
      // The power 3/2 runs through the middles of the steps.
      double root =
          throughput.steps().get(STEPS.length - 1).rate()
              / most
              * Math.sqrt(Math.max(0, capped) / most);
      slopes[index] = 1.5 * root * cappedSlope;
      return root * capped;
    }
    // The first stage has no threshold, or a user far below it would never be lifted.
    double gate = stage == 0 ? 1 : 1 / (1 + Math.pow(LEAST / Math.max(1e-30, shannon), 6));
    slopes[index] =
        Throughput.EFFICIENCY
            * gate
            * (cappedSlope + 6 * (1 - gate) * capped / Math.max(1e-30, shannon));
    return Throughput.EFFICIENCY * gate * capped;
  }

  /**
   * Each step is a logistic one, a width late, so that a rate which counts here is truly reached.
   */
  private double staircase(double shannon, double[] slopes, int index) {
    double width = STEP_WIDTHS[Math.min(stage, STEP_WIDTHS.length) - 1];
    double rate = 0;
    double below = 0;
    slopes[index] = 0;
    for (int i = 0; i < STEPS.length; i++) {
      double height = throughput.steps().get(i).rate() - below;
      double step = 1 / (1 + Math.exp(1 + (STEPS[i] - shannon) / width));
      rate += height * step;
      slopes[index] += height * step * (1 - step) / width;
      below += height;
    }
    return rate;
  }

  private static double softPlus(double x) {
    return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
  }
}

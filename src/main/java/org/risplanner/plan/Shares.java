package org.risplanner.plan;

import java.util.Arrays;

/** Divides a whole number in given proportions. */
public final class Shares {
  private Shares() {}

  /** Each share is from 1 to {@code most}; the caller makes sure that the total allows that. */
  public static int[] divide(int total, int[] proportions, int most) {
    double scale = (double) total / Arrays.stream(proportions).sum();
    int[] shares =
        Arrays.stream(proportions)
            .map(proportion -> Math.max(1, Math.min(most, (int) (proportion * scale))))
            .toArray();
    int missing = total - Arrays.stream(shares).sum();
    int step = Integer.signum(missing);
    for (; missing != 0; missing -= step) {
      int chosen = -1;
      double greatestNeed = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < shares.length; i++) {
        double need = step * (proportions[i] * scale - shares[i]);
        if (shares[i] + step >= 1 && shares[i] + step <= most && need > greatestNeed) {
          chosen = i;
          greatestNeed = need;
        }
      }
      shares[chosen] += step;
    }
    return shares;
  }
}

package org.risplanner.beamforming;

import java.util.Arrays;
import org.apiguardian.api.API;

/** Whether a user gets what it should. It is the one definition of "served". */
@API(status = API.Status.INTERNAL)
public enum ServiceLevel {
  SERVED("served"),
  BELOW_TARGET("below target"),
  NO_SERVICE("no service");

  /** In bit/s/Hz. */
  private static final double LEAST_USEFUL_RATE = 0.01;

  private final String words;

  ServiceLevel(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  /**
   * Of one among the users' rates in bit/s/Hz. With no target, a useful rate serves if it is a
   * thousandth of the best user's.
   */
  public static ServiceLevel of(double[] rates, int user, double target) {
    double least =
        target > 0
            ? target
            : Math.max(LEAST_USEFUL_RATE, Arrays.stream(rates).max().orElseThrow() / 1000);
    return rates[user] >= least
        ? SERVED
        : target > 0 && !isNothing(rates[user]) ? BELOW_TARGET : NO_SERVICE;
  }

  /** Whether a rate in bit/s/Hz is too low to be of use. */
  public static boolean isNothing(double rate) {
    return rate < LEAST_USEFUL_RATE;
  }
}

package org.risplanner.math;

import org.apiguardian.api.API;

/** Conversions between power ratios and decibels. */
@API(status = API.Status.INTERNAL)
public final class Decibels {
  /** Stands for no power at all, so that results stay finite. */
  public static final double FLOOR = -300;

  private Decibels() {}

  /** A power ratio in dB, no lower than {@link #FLOOR}. */
  public static double of(double ratio) {
    return Math.max(FLOOR, 10 * Math.log10(ratio));
  }

  public static double toRatio(double decibels) {
    return Math.pow(10, decibels / 10);
  }

  public static double dbmToWatts(double dbm) {
    return toRatio(dbm - 30);
  }
}

package org.risplanner.analysis.coverage;

import org.risplanner.math.Decibels;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;

/**
 * What one user alone gets at a point, as a local mean, with its base station's beam aimed at it.
 *
 * @param sinrDb of the mean over the band
 * @param snrDb the same with no interference
 * @param rate in bit/s/Hz
 * @param levelDbm of the strongest base station, with no beam aimed
 * @param uplinkSnrDb at the base station, with all its antennas combined
 * @param uplinkRate in bit/s/Hz
 * @param server the index of its base station; −1 where nothing arrives
 * @param setting the index of the stored setting that serves it best; −1 where all do alike
 */
public record Signal(
    double sinrDb,
    double snrDb,
    double rate,
    double levelDbm,
    double uplinkSnrDb,
    double uplinkRate,
    int server,
    int setting) {
  static final Signal NONE =
      new Signal(Decibels.FLOOR, Decibels.FLOOR, 0, Decibels.FLOOR, Decibels.FLOOR, 0, -1, 0);

  Signal withSetting(int value) {
    return new Signal(sinrDb, snrDb, rate, levelDbm, uplinkSnrDb, uplinkRate, server, value);
  }

  /** The dB to spare over a requirement. It is negative just where that is not met. */
  public double marginDb(Requirement requirement, Plan plan) {
    return Math.min(downlinkMarginDb(requirement, plan), uplinkMarginDb(requirement, plan));
  }

  /** Over its rate, its SINR and its level; infinite if it has none of them. */
  public double downlinkMarginDb(Requirement requirement, Plan plan) {
    double least = requirement.levelDbm().orElse(Double.NEGATIVE_INFINITY);
    return signed(
        Math.min(sinrDb - requirement.downlinkSinrDb(plan), levelDbm - least),
        plan.radio().megabits(rate) >= requirement.rateMbps().orElse(0)
            && sinrDb >= requirement.sinrDb().orElse(Double.NEGATIVE_INFINITY)
            && levelDbm >= least);
  }

  /** Over its uplink rate; infinite if it has none. */
  public double uplinkMarginDb(Requirement requirement, Plan plan) {
    return signed(
        uplinkSnrDb - requirement.uplinkSnrDb(plan),
        plan.radio().megabits(uplinkRate) >= requirement.uplinkMbps().orElse(0));
  }

  /** Across a band, the mean rate is not quite that of the mean SINR. */
  private static double signed(double marginDb, boolean met) {
    return met ? Math.max(0, marginDb) : Math.max(Decibels.FLOOR, Math.min(-0.01, marginDb));
  }
}

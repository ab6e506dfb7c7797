package org.risplanner.analysis.coverage;

import java.util.Arrays;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Requirement;

/**
 * What one user alone gets at a point, as a local mean, with the base station's beam aimed at it.
 *
 * @param sinrDb of the mean over the band
 * @param rate in bit/s/Hz
 * @param levelDbm with no beam aimed
 * @param setting the index of the stored setting that serves it best; −1 where all do alike
 */
public record Signal(double sinrDb, double rate, double levelDbm, int setting) {
  /** From the linear SINR at each frequency. */
  static Signal of(Plan plan, double[] sinr, int setting) {
    double sinrDb = Decibels.of(Arrays.stream(sinr).average().orElseThrow());
    return new Signal(
        sinrDb,
        Arrays.stream(sinr).map(plan.solver().throughput()::rate).average().orElseThrow(),
        sinrDb + plan.levelAtZeroSinrDbm(),
        setting);
  }

  public boolean meets(Requirement requirement, Radio radio) {
    return radio.megabits(rate) >= requirement.rateMbps().orElse(0)
        && sinrDb >= requirement.sinrDb().orElse(Double.NEGATIVE_INFINITY)
        && levelDbm >= requirement.levelDbm().orElse(Double.NEGATIVE_INFINITY);
  }

  /** The dB to spare over a requirement. It is negative just where that is not met. */
  public double marginDb(Requirement requirement, Plan plan) {
    double margin = Math.max(Decibels.FLOOR, sinrDb - requirement.leastSinrDb(plan));
    // Across a band, the mean rate is not quite that of the mean SINR.
    return meets(requirement, plan.radio()) ? Math.max(0, margin) : Math.min(-0.01, margin);
  }
}

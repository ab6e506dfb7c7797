package org.risplanner.analysis.coverage;

import java.util.Locale;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Throughput;

/** What a coverage map shows. */
public enum CoverageQuantity implements Keyed {
  RATE("Throughput", "Mbit/s"),
  SINR("SINR", "dB"),
  LEVEL("Level", "dBm"),
  /** Over the requirement of the zone at each point, so that it passes from 0 dB on. */
  MARGIN("Margin over the requirement", "dB"),
  /** The number of the codebook's setting that serves each point, from 1. */
  SETTING("Codebook setting", ""),
  POWER("Received power of the solved beams", "dBm"),
  SNR("SNR bound, surfaces aimed at each point", "dB"),
  GAIN("Gain bound, surfaces aimed at each point", "dB");
  private final String title;
  private final String unit;

  CoverageQuantity(String title, String unit) {
    this.title = title;
    this.unit = unit;
  }

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  /** A plan with no bandwidth has its rates in bit/s/Hz. */
  public String unit(Plan plan) {
    return this == RATE && plan.radio().bandwidthHz() == 0 ? "bit/s/Hz" : unit;
  }

  /** Whether it is what the equipment gives one user under the plan's control. */
  public boolean isInstalled() {
    return this != POWER && this != SNR && this != GAIN;
  }

  /**
   * The plan's {@link org.risplanner.plan.Layout#requirement requirement} in the map's unit, or a
   * gain of 3 dB.
   */
  public double threshold(Plan plan) {
    Requirement requirement = plan.layout().requirement();
    double least = requirement.leastSinrDb(plan);
    double sinrDb = Double.isFinite(least) ? least : Decibels.of(Throughput.MOST_SINR);
    double value =
        switch (this) {
          case RATE -> inUnit(plan, plan.solver().throughput().rate(Decibels.toRatio(sinrDb)));
          case SINR, SNR -> sinrDb;
          case LEVEL -> sinrDb + plan.levelAtZeroSinrDbm();
          case MARGIN -> 0;
          case SETTING -> 1;
          case POWER -> Math.rint(plan.radio().noiseDbm()) + sinrDb;
          case GAIN -> 3;
        };
    return Math.rint(100 * value) / 100;
  }

  /** A rate in bit/s/Hz, in the unit of {@link #RATE}. */
  static double inUnit(Plan plan, double rate) {
    return plan.radio().bandwidthHz() > 0 ? plan.radio().megabits(rate) : rate;
  }

  /** What its map covers, in words. */
  public String extent(Plan plan) {
    return !plan.layout().hasRequirements()
        ? "the area"
        : this == MARGIN ? "the zones' area" : "the whole map";
  }
}

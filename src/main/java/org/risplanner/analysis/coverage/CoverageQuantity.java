package org.risplanner.analysis.coverage;

import java.util.Locale;
import java.util.OptionalDouble;
import org.risplanner.math.Decibels;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Throughput;

/** What a coverage map shows. */
public enum CoverageQuantity implements Keyed {
  RATE("Throughput", "Mbit/s"),
  SINR("SINR", "dB"),
  LEVEL("Level", "dBm"),
  /** What one user alone can send. */
  UPLINK("Uplink throughput", "Mbit/s"),
  /** The number of the base station that serves each point, from 1, among all the plan's. */
  SERVER("Serving base station", ""),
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
    return (this == RATE || this == UPLINK) && plan.radio().bandwidthHz() == 0 ? "bit/s/Hz" : unit;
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
    double least = leastSinrDb(requirement, plan);
    double sinrDb =
        Double.isFinite(least) ? least : Decibels.of(plan.solver().throughput().mostSinr());
    double value =
        switch (this) {
          case RATE, UPLINK ->
              leastRate(
                  this == RATE ? requirement.rateMbps() : requirement.uplinkMbps(), sinrDb, plan);
          case SINR, SNR -> sinrDb;
          case LEVEL -> sinrDb + plan.levelAtZeroSinrDbm();
          case MARGIN -> 0;
          case SETTING, SERVER -> 1;
          case POWER -> Math.rint(plan.radio().noiseDbm()) + sinrDb;
          case GAIN -> 3;
        };
    // Rounded up, a threshold would pass over the step of Wi-Fi's table that it stands for.
    return (this == RATE || this == UPLINK
            ? Math.floor(100 * value + 1e-6)
            : Math.rint(100 * value))
        / 100;
  }

  /**
   * With interference or a weak user, the parts of a requirement no longer follow from each other,
   * so a map goes by its own part if there is one.
   */
  private double leastSinrDb(Requirement requirement, Plan plan) {
    double own =
        switch (this) {
          case UPLINK -> requirement.uplinkSnrDb(plan);
          case LEVEL ->
              requirement.levelDbm().orElse(Double.NEGATIVE_INFINITY) - plan.levelAtZeroSinrDbm();
          default -> requirement.downlinkSinrDb(plan);
        };
    return own > Double.NEGATIVE_INFINITY
            && (this == UPLINK
                || requirement.uplinkMbps().isPresent()
                || BaseStations.several(plan.layout()))
        ? own
        : requirement.leastSinrDb(plan);
  }

  /** The rate that was asked for, unless another part of the requirement needs a higher SINR. */
  private static double leastRate(OptionalDouble asked, double sinrDb, Plan plan) {
    Throughput throughput = plan.solver().throughput();
    double sinr = Decibels.toRatio(sinrDb);
    return asked.isPresent()
            && Math.abs(
                    throughput.sinrFor(asked.getAsDouble() / plan.radio().megabits(1)) / sinr - 1)
                < 1e-9
        ? asked.getAsDouble()
        : inUnit(plan, throughput.rate(sinr * (1 + 1e-12)));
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

package org.risplanner.analysis.coverage;

import java.util.Locale;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Plan;

/** What a coverage map shows. */
public enum CoverageQuantity implements Keyed {
  POWER("Coverage: received power", "dBm"),
  SNR("Coverage: single-user SNR", "dB"),
  GAIN("Coverage: RIS gain in SNR", "dB");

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

  public String unit() {
    return unit;
  }

  /** 10 dB over the noise, or a gain of 3 dB. */
  public double defaultThreshold(Plan plan) {
    return switch (this) {
      case POWER -> Math.rint(plan.radio().noiseDbm()) + 10;
      case SNR -> 10;
      case GAIN -> 3;
    };
  }
}

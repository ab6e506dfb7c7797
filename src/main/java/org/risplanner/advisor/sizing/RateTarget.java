package org.risplanner.advisor.sizing;

import org.risplanner.advisor.text.AdviceText;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Range;

/**
 * What a site must reach.
 *
 * @param rate in bit/s/Hz; 1 for {@link #ZONES}
 * @param areaShare the share of the area, up to 1, where a single user must get it; 0 asks it for
 *     every user at once, on average over the realizations. The area is each zone, or with none the
 *     floor
 * @param ofZones whether each zone's own requirement is asked for instead
 */
public record RateTarget(double rate, double areaShare, boolean ofZones) {
  static final Range RATES = new Range(0.000_001, 100, "bit/s/Hz", false);

  /** Every zone passes. What is achieved is then the least margin, as a ratio of powers. */
  public static final RateTarget ZONES = new RateTarget(1, 1, true);

  public RateTarget(double rate, double areaShare) {
    this(rate, areaShare, false);
  }

  public RateTarget {
    RATES.check("The required rate", rate);
    new Range(0, 100, "%", false).check("The share of the area", 100 * areaShare);
  }

  public boolean isArea() {
    return areaShare > 0;
  }

  /** What is achieved, in words. */
  public String words(double achieved) {
    return ofZones
        ? AdviceText.format("a margin of %.1f dB", Decibels.of(achieved))
        : AdviceText.format("%.2f bit/s/Hz", achieved);
  }
}

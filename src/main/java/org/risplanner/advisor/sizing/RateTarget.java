package org.risplanner.advisor.sizing;

import org.risplanner.plan.Range;

/**
 * A rate that a site must reach.
 *
 * @param rate in bit/s/Hz
 * @param areaShare the share of the floor, up to 1, where a single user must get it; 0 asks it for
 *     every user at once, on average over the realizations
 */
public record RateTarget(double rate, double areaShare) {
  static final Range RATES = new Range(0.000_001, 100, "bit/s/Hz", false);

  public RateTarget {
    RATES.check("The required rate", rate);
    new Range(0, 100, "%", false).check("The share of the area", 100 * areaShare);
  }

  public boolean isArea() {
    return areaShare > 0;
  }
}

package org.risplanner.report.text;

import org.risplanner.math.Estimate;
import org.risplanner.plan.Radio;

/** Rates in Mbit/s where a plan has a bandwidth, and in bit/s/Hz where it has none. */
public record RateUnit(Radio radio) {
  public static final RateUnit SPECTRAL = new RateUnit(Radio.DEFAULT);

  public String name() {
    return radio.bandwidthHz() > 0 ? "Mbit/s" : "bit/s/Hz";
  }

  public String heading(String quantity) {
    return quantity + " (" + name() + ")";
  }

  public double value(double rate) {
    return radio.bandwidthHz() > 0 ? radio.megabits(rate) : rate;
  }

  public String figure(double rate) {
    return Table.figure(
        value(rate), radio.bandwidthHz() >= 1e7 ? 1 : radio.bandwidthHz() > 0 ? 3 : 2);
  }

  public String figure(Estimate rate) {
    return figure(rate.mean())
        + (rate.halfWidth().isPresent() ? " ± " + figure(rate.halfWidth().getAsDouble()) : "");
  }

  public String text(double rate) {
    return figure(rate) + " " + name();
  }
}

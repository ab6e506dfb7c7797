package org.risplanner.report;

import org.risplanner.math.Estimate;
import org.risplanner.plan.Radio;

/** Rates in Mbit/s where a plan has a bandwidth, and in bit/s/Hz where it has none. */
record RateUnit(Radio radio) {
  static final RateUnit SPECTRAL = new RateUnit(Radio.DEFAULT);

  String name() {
    return radio.bandwidthHz() > 0 ? "Mbit/s" : "bit/s/Hz";
  }

  String heading(String quantity) {
    return quantity + " (" + name() + ")";
  }

  double value(double rate) {
    return radio.bandwidthHz() > 0 ? radio.megabits(rate) : rate;
  }

  String figure(double rate) {
    return Table.figure(
        value(rate), radio.bandwidthHz() >= 1e7 ? 1 : radio.bandwidthHz() > 0 ? 3 : 2);
  }

  String figure(Estimate rate) {
    return figure(rate.mean())
        + (rate.halfWidth().isPresent() ? " ± " + figure(rate.halfWidth().getAsDouble()) : "");
  }

  String text(double rate) {
    return figure(rate) + " " + name();
  }
}

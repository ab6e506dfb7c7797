package org.risplanner.plan;

import java.util.Locale;

/** How an SINR becomes a rate. */
public enum Throughput implements Keyed {
  /** log₂(1 + SINR). */
  SHANNON,
  /**
   * After 3GPP TR 38.921, downlink: 0.6 times Shannon's rate from −10 to 30 dB, nothing below, and
   * no more above.
   */
  PRACTICAL;

  /** The share of Shannon's rate that practical coding and overheads leave. */
  public static final double EFFICIENCY = 0.6;

  /** The linear SINR below which a practical link carries nothing. */
  public static final double LEAST_SINR = 0.1;

  /** The linear SINR above which a practical link carries no more. */
  public static final double MOST_SINR = 1000;

  private static final double BITS_PER_NAT = 1 / Math.log(2);

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** In bit/s/Hz, for a linear SINR. */
  public double rate(double sinr) {
    return this == SHANNON
        ? Math.log1p(sinr) * BITS_PER_NAT
        : sinr < LEAST_SINR ? 0 : EFFICIENCY * SHANNON.rate(Math.min(sinr, MOST_SINR));
  }

  /** The least linear SINR that gives a rate in bit/s/Hz; infinite if none does. */
  public double sinrFor(double rate) {
    double sinr = Math.expm1(rate / (this == SHANNON ? 1 : EFFICIENCY) / BITS_PER_NAT);
    return this == SHANNON
        ? sinr
        : sinr > MOST_SINR ? Double.POSITIVE_INFINITY : Math.max(LEAST_SINR, sinr);
  }
}

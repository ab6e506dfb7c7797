package org.risplanner.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.risplanner.math.Decibels;

/** How an SINR becomes a rate. */
public enum Throughput implements Keyed {
  /** log₂(1 + SINR). */
  SHANNON,
  /**
   * After 3GPP TR 38.921, downlink: 0.6 times Shannon's rate from −10 to 30 dB, nothing below, and
   * no more above.
   */
  PRACTICAL,
  /**
   * 70 % of the physical rate of the best 802.11ax MCS that the SINR allows, for one stream and a
   * guard interval of 0.8 µs.
   */
  WIFI;

  /** The share of Shannon's rate that practical coding and overheads leave. */
  public static final double EFFICIENCY = 0.6;

  /** The linear SINR below which a practical link carries nothing. */
  public static final double LEAST_SINR = 0.1;

  /** The linear SINR above which a practical link carries no more. */
  public static final double MOST_SINR = 1000;

  private static final double BITS_PER_NAT = 1 / Math.log(2);

  /** The share of Wi-Fi's physical rate that preambles, contention and acknowledgements leave. */
  public static final double WIFI_EFFICIENCY = 0.7;

  /** MCS 0 to 11 in 20 MHz: the standard's sensitivity in dBm, and the physical rate in Mbit/s. */
  private static final double[][] MCS = {
    {-82, 8.6},
    {-79, 17.2},
    {-77, 25.8},
    {-74, 34.4},
    {-70, 51.6},
    {-66, 68.8},
    {-65, 77.4},
    {-64, 86.0},
    {-59, 103.2},
    {-57, 114.7},
    {-54, 129.0},
    {-52, 143.4}
  };

  /**
   * The noise that those sensitivities allow for: kTB, a noise figure of 10 dB and a margin of 5
   * dB.
   */
  private static final double MCS_NOISE_DBM = -86;

  /** Each rate is a hair high, so that a target which equals it is met in spite of rounding. */
  private static final List<Step> WIFI_STEPS =
      Arrays.stream(MCS)
          .map(
              row ->
                  new Step(
                      Decibels.toRatio(row[0] - MCS_NOISE_DBM),
                      WIFI_EFFICIENCY * row[1] / 20 * (1 + 1e-12)))
          .toList();

  /**
   * From this linear SINR on, the rate in bit/s/Hz is at least this.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public record Step(double sinr, double rate) {}

  /**
   * From the lowest on; empty for a smooth curve.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public List<Step> steps() {
    return this == WIFI ? WIFI_STEPS : List.of();
  }

  /**
   * The linear SINR below which a real link carries nothing. Shannon's limit has the practical
   * one's.
   */
  public double leastSinr() {
    return this == WIFI ? WIFI_STEPS.get(0).sinr() : LEAST_SINR;
  }

  /** Likewise, that above which it carries no more. */
  public double mostSinr() {
    return this == WIFI ? WIFI_STEPS.get(WIFI_STEPS.size() - 1).sinr() : MOST_SINR;
  }

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** In bit/s/Hz, for a linear SINR. */
  public double rate(double sinr) {
    if (this == WIFI) {
      double rate = 0;
      for (Step step : WIFI_STEPS) {
        rate = sinr >= step.sinr() ? step.rate() : rate;
      }
      return rate;
    }
    return this == SHANNON
        ? Math.log1p(sinr) * BITS_PER_NAT
        : sinr < LEAST_SINR ? 0 : EFFICIENCY * SHANNON.rate(Math.min(sinr, MOST_SINR));
  }

  /** The least linear SINR that gives a rate in bit/s/Hz; infinite if none does. */
  public double sinrFor(double rate) {
    if (this == WIFI) {
      return WIFI_STEPS.stream()
          .filter(step -> step.rate() >= rate * (1 - 1e-9))
          .mapToDouble(Step::sinr)
          .findFirst()
          .orElse(Double.POSITIVE_INFINITY);
    }
    double sinr = Math.expm1(rate / (this == SHANNON ? 1 : EFFICIENCY) / BITS_PER_NAT);
    return this == SHANNON
        ? sinr
        : sinr > MOST_SINR ? Double.POSITIVE_INFINITY : Math.max(LEAST_SINR, sinr);
  }
}

package org.risplanner.beamforming;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.risplanner.channel.Channels;
import org.risplanner.plan.Throughput;

/** How well every user is served in one realization. Rates are in bit/s/Hz. */
public final class Rates {

  private final List<double[]> sinr;
  private final double[] weights;
  private final double[] rates;
  private final RateUtility utility;
  private final double objective;

  /** {@code sinr} has the users' values on each subcarrier. */
  Rates(List<double[]> sinr, Channels channels, RateUtility utility) {
    this.sinr = sinr;
    weights = IntStream.range(0, channels.users()).mapToDouble(channels::weight).toArray();
    rates =
        IntStream.range(0, weights.length)
            .mapToDouble(k -> rate(k, utility.settings().throughput()))
            .toArray();
    this.utility = utility;
    objective = utility.exact(rates);
  }

  private double rate(int user, Throughput throughput) {
    double sum = 0;
    for (double[] each : sinr) {
      sum += throughput.rate(each[user]);
    }
    return sum / sinr.size();
  }

  private double weightedSum(IntToDoubleFunction rate) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * rate.applyAsDouble(k);
    }
    return sum;
  }

  /** Shannon's rate for a linear SINR. */
  public static double fromSinr(double sinr) {
    return Throughput.SHANNON.rate(sinr);
  }

  /** The number of users, K. */
  public int users() {
    return weights.length;
  }

  /** Linear, not in dB; the mean over the subcarriers. */
  public double sinr(int user) {
    return sinr.stream().mapToDouble(each -> each[user]).sum() / sinr.size();
  }

  /** The number of subcarriers. */
  public int subcarriers() {
    return sinr.size();
  }

  /** The linear SINR on one subcarrier. They count from 0, the lowest. */
  public double sinr(int user, int subcarrier) {
    return sinr.get(subcarrier)[user];
  }

  /** Not weighted: the mean over the subcarriers, for the chosen throughput. */
  public double rate(int user) {
    return rates[user];
  }

  /** Weighted. */
  public double sumRate() {
    return weightedSum(this::rate);
  }

  /** The weighted sum rate that the same SINRs give under either kind of throughput. */
  public double sumRate(Throughput throughput) {
    return weightedSum(k -> rate(k, throughput));
  }

  /** What was maximised: the weighted sum, the geometric mean or the least of the rates. */
  public double objective() {
    return objective;
  }

  /**
   * The users whom a fair objective left out, by their indices: their best SNR is below −10 dB
   * while another's is above it, or they have no path.
   */
  public List<Integer> outOfReach() {
    return utility.outOfReach();
  }

  /**
   * Whether a user gets the target rate or, without one, a hundredth of a bit/s/Hz and a thousandth
   * of the best user's rate.
   */
  public boolean isServed(int user) {
    return ServiceLevel.of(rates, user, utility.settings().targetRate()) == ServiceLevel.SERVED;
  }

  /** How many users are served. */
  public int usersServed() {
    return (int) IntStream.range(0, users()).filter(this::isServed).count();
  }

  RateUtility utility() {
    return utility;
  }
}

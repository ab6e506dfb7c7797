package org.risplanner.beamforming;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.risplanner.channel.Channels;
import org.risplanner.plan.Throughput;

/** How well every user is served in one realization. Rates are in bit/s/Hz. */
public final class Rates {

  /**
   * One subcarrier during one turn. It has that turn's share of the time, and each user's SINR.
   * They are listed turn by turn.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Resource(double share, double[] sinr) {}

  private final List<Resource> resources;
  private final int subcarriers;
  private final List<Integer> serving;
  private final double[] weights;
  private final double[] rates;
  private final RateUtility utility;
  private final double objective;

  Rates(List<Resource> resources, Channels channels, RateUtility utility) {
    this.resources = resources;
    serving = channels.cells().serving();
    subcarriers = channels.subcarriers().size();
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
    for (Resource each : resources) {
      sum += each.share() * throughput.rate(each.sinr()[user]);
    }
    return sum / subcarriers;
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

  /**
   * Linear, not in dB; the mean over the subcarriers. Where users take turns, it is the mean over
   * the turns and subcarriers that serve this one.
   */
  public double sinr(int user) {
    double airtime = turns() == 1 ? 0 : airtime(user);
    if (airtime > 0) {
      return resources.stream()
              .filter(each -> carries(each.sinr()[user]))
              .mapToDouble(each -> each.share() * each.sinr()[user])
              .sum()
          / subcarriers
          / airtime;
    }
    return IntStream.range(0, subcarriers).mapToDouble(c -> sinr(user, c)).sum() / subcarriers;
  }

  /** The index of each user's base station in the plan or the file, from 0. */
  public List<Integer> serving() {
    return serving;
  }

  /** The number of subcarriers. */
  public int subcarriers() {
    return subcarriers;
  }

  /** The linear SINR on one subcarrier. They count from 0, the lowest. */
  public double sinr(int user, int subcarrier) {
    double sum = 0;
    double time = 0;
    for (int i = subcarrier; i < resources.size(); i += subcarriers) {
      Resource each = resources.get(i);
      sum += each.share() * each.sinr()[user];
      time += each.sinr()[user] > 0 ? each.share() : 0;
    }
    return time == 0 ? 0 : sum / time;
  }

  /** Not weighted: the mean over the subcarriers, for the chosen throughput. */
  public double rate(int user) {
    return rates[user];
  }

  /** The number of turns that the time is divided into: 1 if the users are served together. */
  public int turns() {
    return resources.size() / subcarriers;
  }

  /** The share of the time and the band in which a user is sent anything of use, from 0 to 1. */
  public double airtime(int user) {
    return resources.stream()
            .filter(each -> carries(each.sinr()[user]))
            .mapToDouble(Resource::share)
            .sum()
        / subcarriers;
  }

  /** Whether a stream at this SINR is of use. */
  boolean carries(double sinr) {
    return !ServiceLevel.isNothing(utility.settings().throughput().rate(sinr));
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
   * The users whom a fair objective left out, by their indices: their best SNR is below {@link
   * Throughput#leastSinr} while another's is above it, or they have no path.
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

  /** The curve that turned the SINRs into these rates. */
  public Throughput throughput() {
    return utility.settings().throughput();
  }

  RateUtility utility() {
    return utility;
  }
}

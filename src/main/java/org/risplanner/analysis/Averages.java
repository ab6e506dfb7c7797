package org.risplanner.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.math.Decibels;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Limits;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;

/** The rates of the realizations so far, in the order of their numbers. */
public final class Averages {
  /** What is kept of one realization. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Draw(
      double sumRate, double objective, int outOfReach, int served, double[] userRates) {}

  private final List<Draw> draws;
  private final double[] sumRates;
  private final double[] userRates;
  private final double[] userSinr;
  private final double[] unserved;
  private final Map<Throughput, Double> byThroughput;
  private final Estimate sumRate;
  private final double usersServed;

  private Averages(Builder builder) {
    draws = List.copyOf(builder.draws);
    UnaryOperator<double[]> mean =
        sums -> Arrays.stream(sums).map(sum -> sum / builder.count()).toArray();
    sumRates = draws.stream().mapToDouble(Draw::sumRate).toArray();
    int users = draws.get(0).userRates().length;
    userRates = mean.apply(Arrays.copyOf(builder.userRates, users));
    userSinr = mean.apply(Arrays.copyOf(builder.userSinr, users));
    unserved = mean.apply(Arrays.copyOf(builder.unserved, users));
    byThroughput = Map.copyOf(builder.byThroughput);
    sumRate = Estimate.of(sumRates);
    usersServed = (double) builder.served / builder.count();
  }

  /** Of at least one realization. */
  @API(status = API.Status.INTERNAL)
  public static Averages of(List<Rates> realizations) {
    Builder builder = new Builder();
    realizations.forEach(builder::add);
    return builder.build();
  }

  /** The number of channel realizations that these means are over. */
  public int draws() {
    return sumRates.length;
  }

  /** The number of users, K. */
  public int users() {
    return userRates.length;
  }

  /** The weighted sum rate in bit/s/Hz. */
  public Estimate sumRate() {
    return sumRate;
  }

  /** The mean weighted sum rate that the same SINRs give under either kind of throughput. */
  public double sumRate(Throughput throughput) {
    return byThroughput.getOrDefault(throughput, 0.0) / draws();
  }

  /** The weighted sum rate of each realization. */
  public double[] sumRates() {
    return sumRates.clone();
  }

  /** What the solver maximised, in bit/s/Hz. */
  public Estimate objective() {
    return Estimate.of(objectives(1));
  }

  /**
   * Each realization's objective, times a factor for each user whom it leaves out as out of reach.
   */
  @API(status = API.Status.INTERNAL)
  public double[] objectives(double factor) {
    return draws.stream()
        .mapToDouble(draw -> draw.objective() * Math.pow(factor, draw.outOfReach()))
        .toArray();
  }

  /** The mean number of users whom a fair objective leaves out. */
  @API(status = API.Status.INTERNAL)
  public double outOfReach() {
    return draws.stream().mapToInt(Draw::outOfReach).average().orElseThrow();
  }

  /** Some users' rates in each realization, from the least to the greatest. */
  @API(status = API.Status.INTERNAL)
  public double[] sortedRates(int... users) {
    return draws.stream()
        .flatMapToDouble(draw -> Arrays.stream(users).mapToDouble(k -> draw.userRates()[k]))
        .sorted()
        .toArray();
  }

  /** The number of users served in each realization. */
  @API(status = API.Status.INTERNAL)
  public double[] servedCounts() {
    return draws.stream().mapToDouble(Draw::served).toArray();
  }

  /** One user's rate in each realization. */
  @API(status = API.Status.INTERNAL)
  public double[] rates(int user) {
    return draws.stream().mapToDouble(draw -> draw.userRates()[user]).toArray();
  }

  /** Each user's mean rate. */
  @API(status = API.Status.INTERNAL)
  public double[] userRates() {
    return userRates.clone();
  }

  /** The share of realizations in which a user is not {@linkplain Rates#isServed served}. */
  public double unservedShare(int user) {
    return unserved[user];
  }

  /** The mean over the realizations of {@link Rates#usersServed}. */
  public double usersServed() {
    return usersServed;
  }

  /** A user's mean rate in bit/s/Hz, not weighted. */
  public double userRate(int user) {
    return userRates[user];
  }

  /**
   * By the users' mean rates.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public ServiceLevel serviceLevel(int user, SolverSettings settings) {
    return ServiceLevel.of(userRates, user, settings.targetRate());
  }

  /** A user's mean linear SINR, in dB. */
  public double userSinrDb(int user) {
    return Decibels.of(userSinr[user]);
  }

  /**
   * This mean sum rate less another's. The realizations that both have narrow its interval, since
   * shared luck cancels.
   */
  public Estimate changeFrom(Averages other) {
    Estimate paired = pairedChangeFrom(other);
    int shared = paired.count();
    if (draws() == other.draws()) {
      return paired;
    }
    double own = sumRate.halfWidth().orElse(0);
    double theirs = other.sumRate.halfWidth().orElse(0);
    double a = Estimate.of(Arrays.copyOf(sumRates, shared)).halfWidth().orElse(0);
    double b = Estimate.of(Arrays.copyOf(other.sumRates, shared)).halfWidth().orElse(0);
    double correlation =
        a * b > 0 ? (a * a + b * b - Math.pow(paired.halfWidth().orElse(0), 2)) / (2 * a * b) : 0;
    double overlap = shared / Math.sqrt((double) draws() * other.draws());
    return new Estimate(
        sumRate.mean() - other.sumRate.mean(),
        OptionalDouble.of(
            Math.sqrt(
                Math.max(
                    0, own * own + theirs * theirs - 2 * correlation * overlap * own * theirs))),
        shared);
  }

  /** The same over only the realizations that both have, for a result that is not yet complete. */
  public Estimate pairedChangeFrom(Averages other) {
    return Estimate.of(
        IntStream.range(0, Math.min(draws(), other.draws()))
            .mapToDouble(realization -> sumRates[realization] - other.sumRates[realization])
            .toArray());
  }

  /** Running sums. They are added in a fixed order, so the threads used leave no mark. */
  static final class Builder {
    private final List<Draw> draws = new ArrayList<>();
    private final double[] userRates = new double[Limits.MOST_USERS];
    private final double[] userSinr = new double[Limits.MOST_USERS];
    private final double[] unserved = new double[Limits.MOST_USERS];
    private final Map<Throughput, Double> byThroughput = new EnumMap<>(Throughput.class);
    private long served;

    void add(Rates rates) {
      draws.add(
          new Draw(
              rates.sumRate(),
              rates.objective(),
              rates.outOfReach().size(),
              rates.usersServed(),
              IntStream.range(0, rates.users()).mapToDouble(rates::rate).toArray()));
      served += rates.usersServed();
      for (Throughput kind : Throughput.values()) {
        byThroughput.merge(kind, rates.sumRate(kind), Double::sum);
      }
      for (int k = 0; k < rates.users(); k++) {
        userRates[k] += rates.rate(k);
        userSinr[k] += rates.sinr(k);
        unserved[k] += rates.isServed(k) ? 0 : 1;
      }
    }

    int count() {
      return draws.size();
    }

    Averages build() {
      return new Averages(this);
    }
  }
}

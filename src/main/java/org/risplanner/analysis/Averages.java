package org.risplanner.analysis;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.math.Decibels;
import org.risplanner.math.Estimate;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;

/** The rates of the realizations so far, in the order of their numbers. */
public final class Averages {
  private final double[] sumRates;
  private final double[] userRates;
  private final double[] userSinr;
  private final double[] objectives;
  private final int[] unserved;
  private final Estimate sumRate;
  private final double usersServed;
  private final double[] byThroughput;

  private Averages(Builder builder) {
    sumRates = Arrays.copyOf(builder.sumRates, builder.count);
    userRates = Arrays.stream(builder.userRates).map(sum -> sum / builder.count).toArray();
    userSinr = Arrays.stream(builder.userSinr).map(sum -> sum / builder.count).toArray();
    objectives = Arrays.copyOf(builder.objectives, builder.count);
    unserved = builder.unserved.clone();
    sumRate = Estimate.of(sumRates);
    byThroughput = Arrays.stream(builder.byThroughput).map(sum -> sum / builder.count).toArray();
    usersServed = (double) builder.served / builder.count;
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
    return byThroughput[throughput == Throughput.SHANNON ? 0 : 1];
  }

  /** The weighted sum rate of each realization. */
  public double[] sumRates() {
    return sumRates.clone();
  }

  /** What the solver maximised, in bit/s/Hz. */
  public Estimate objective() {
    return Estimate.of(objectives);
  }

  /** The share of realizations in which a user is not {@linkplain Rates#isServed served}. */
  public double unservedShare(int user) {
    return (double) unserved[user] / draws();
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

  /**
   * Running sums. They are added in a fixed order, so the threads used leave no mark.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public static final class Builder {
    private final double[] userRates;
    private final double[] userSinr;
    private double[] sumRates = new double[1];
    private double[] objectives = new double[1];
    private final int[] unserved;
    private final double[] byThroughput = new double[2];
    private int count;
    private long served;

    public Builder(Rates first) {
      userRates = new double[first.users()];
      userSinr = new double[first.users()];
      unserved = new int[first.users()];
      add(first);
    }

    public void add(Rates rates) {
      if (count == sumRates.length) {
        sumRates = Arrays.copyOf(sumRates, 2 * count);
        objectives = Arrays.copyOf(objectives, 2 * count);
      }
      objectives[count] = rates.objective();
      served += rates.usersServed();
      byThroughput[0] += rates.sumRate(Throughput.SHANNON);
      byThroughput[1] += rates.sumRate(Throughput.PRACTICAL);

      sumRates[count++] = rates.sumRate();
      for (int k = 0; k < userRates.length; k++) {
        userRates[k] += rates.rate(k);
        userSinr[k] += rates.sinr(k);
        unserved[k] += rates.isServed(k) ? 0 : 1;
      }
    }

    public int count() {
      return count;
    }

    public Averages build() {
      return new Averages(this);
    }
  }
}

package org.risplanner.analysis;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.math.Estimate;
import org.risplanner.plan.GivenPhases;
import org.risplanner.plan.Plan;

/** How many realizations a figure needs before it says anything. */
@API(status = API.Status.INTERNAL)
public final class Confidence {
  /** Realizations are added until half of each 95 % interval is under this share of its mean. */
  static final double USEFUL = 0.15;

  /** With more than this, a mean is said not to be known yet. */
  private static final double UNKNOWN = 0.25;

  /** No more are added beyond so many. */
  private static final int MOST_ADDED_UP_TO = 48;

  /** The 5th and the 95th percentile of fewer samples would be the least and the greatest. */
  public static final int FEWEST_FOR_PERCENTILES = 20;

  private Confidence() {}

  /**
   * The most realizations that a plan's result may come to have. A number that the plan gives is
   * kept to.
   */
  static int mostRealizations(Plan plan) {
    GivenPhases given = plan.solver().phases();
    boolean open =
        plan.sampling().realizations() == 0
            && plan.isRandom()
            && (given == null || !given.perRealization());
    return Math.max(plan.realizations(), open ? MOST_ADDED_UP_TO : 0);
  }

  /**
   * How many to have next; as many as there are, if that is enough. It at most doubles, since few
   * realizations tell the scatter poorly.
   */
  static int nextCount(Averages soFar) {
    int needed = Math.max(needed(soFar.sumRate()), needed(soFar.objective()));
    return needed <= soFar.draws()
        ? soFar.draws()
        : Math.min(2 * soFar.draws(), Math.max(needed, soFar.draws() + 4));
  }

  private static int needed(Estimate rate) {
    return (int) Math.ceil(rate.count() * Math.pow(width(rate) / USEFUL, 2));
  }

  private static double width(Estimate rate) {
    return ServiceLevel.isNothing(rate.mean()) ? 0 : rate.halfWidth().orElse(0) / rate.mean();
  }

  /** Whether a mean rate's interval is narrow enough to state the rate. */
  public static boolean isKnown(Estimate rate) {
    return width(rate) <= UNKNOWN;
  }

  /** A sentence for a sum rate or an objective that is not known; empty if both are. */
  public static String doubt(Averages averages) {
    Estimate rate = isKnown(averages.sumRate()) ? averages.objective() : averages.sumRate();
    return isKnown(rate)
        ? ""
        : String.format(
            Locale.ROOT,
            "The %s is not yet known: %d realizations leave it uncertain by %.0f %%. Ask for more realizations.",
            isKnown(averages.sumRate()) ? "objective" : "sum rate",
            rate.count(),
            100 * width(rate));
  }

  /**
   * A figure less that of other equipment, realization by realization. {@code other} is null if
   * nothing reaches the users there.
   */
  public static Estimate lead(
      Averages own, @Nullable Averages other, Function<Averages, double[]> figure) {
    double[] first = figure.apply(own);
    double[] second = other == null ? new double[first.length] : figure.apply(other);
    return Estimate.of(
        IntStream.range(0, Math.min(first.length, second.length))
            .mapToDouble(r -> first[r] - second[r])
            .toArray());
  }

  /** Half of an interval. One realization of a {@code random} plan tells nothing of the next. */
  public static double margin(Estimate estimate, boolean random) {
    return estimate.halfWidth().orElse(random ? Double.POSITIVE_INFINITY : 0);
  }

  /**
   * The least difference in a mean number of users that counts. One user in one of several
   * realizations never does.
   */
  public static double noticeableUsers(int realizations) {
    return Math.max(0.1, realizations == 1 ? 0 : 1.5 / realizations);
  }
}

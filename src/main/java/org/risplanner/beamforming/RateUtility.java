package org.risplanner.beamforming;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.channel.Channels;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Objective;
import org.risplanner.plan.SolverSettings;

/**
 * An objective as a function of the users' rates. The fair ones leave out users who are out of
 * {@link UsersInReach}.
 */
@API(status = API.Status.INTERNAL)
public final class RateUtility {
  /**
   * The minimum is approached by (Σ x⁻ᵖ)^(−1/p) with these p in turn. That lies below it, rises
   * with p, and ends within a share ln(K)/p of it.
   */
  private static final double[] SHARPNESS = {8, 64, 512, 8192};

  private static final double LEAST_RATE = 1e-200;

  private final SolverSettings settings;
  private final Objective objective;
  private final double[] weights;
  private final List<Integer> outOfReach;
  private double sharpness = SHARPNESS[0];

  public RateUtility(SolverSettings settings, Channels channels) {
    this.settings = settings;
    Objective objective = settings.objective();
    weights = new double[channels.users()];
    Arrays.setAll(weights, channels::weight);
    if (objective.isFair()) {
      boolean[] reached = UsersInReach.of(channels, settings);
      Arrays.setAll(weights, k -> reached[k] ? channels.weight(k) : 0);
    }
    outOfReach =
        IntStream.range(0, weights.length)
            .filter(k -> channels.weight(k) > 0 && weights[k] == 0)
            .boxed()
            .toList();
    this.objective =
        !objective.isFair() || Arrays.stream(weights).sum() == 0 ? Objective.SUM_RATE : objective;
  }

  public SolverSettings settings() {
    return settings;
  }

  List<Integer> outOfReach() {
    return outOfReach;
  }

  public boolean counts(int user) {
    return weights[user] > 0;
  }

  /** How many smooth functions are maximised in turn. */
  public int stages() {
    return objective == Objective.MAX_MIN ? SHARPNESS.length : 1;
  }

  public void setStage(int stage) {
    sharpness = SHARPNESS[Math.min(stage, SHARPNESS.length - 1)];
  }

  public double exact(double[] rates) {
    return objective == Objective.MAX_MIN ? least(rates) : smooth(rates, new double[rates.length]);
  }

  /** Returns the present stage's value, and writes its slope in each rate. */
  public double smooth(double[] rates, double[] slopes) {
    System.arraycopy(weights, 0, slopes, 0, weights.length);
    return switch (objective) {
      case SUM_RATE, COVERAGE -> Vectors.dot(weights, rates);
      case PROPORTIONAL -> geometricMean(rates, slopes);
      case MAX_MIN -> softMinimum(rates, slopes);
    };
  }

  private double geometricMean(double[] rates, double[] shares) {
    double total = 0;
    double logarithm = 0;
    for (int k = 0; k < rates.length; k++) {
      total += weights[k];
      logarithm += weights[k] * Math.log(Math.max(LEAST_RATE, rates[k]));
    }
    return spread(Math.exp(logarithm / total), total, rates, shares);
  }

  private double softMinimum(double[] rates, double[] shares) {
    double least = Math.max(LEAST_RATE, least(rates));
    double total = 0;
    for (int k = 0; k < rates.length; k++) {
      shares[k] =
          counts(k) ? Math.pow(least / Math.max(least, rates[k] / weights[k]), sharpness) : 0;
      total += shares[k];
    }
    return spread(least * Math.pow(total, -1 / sharpness), total, rates, shares);
  }

  /** Both fair objectives have ∂f/∂R_k = f · share_k / R_k, with shares that sum to one. */
  private static double spread(double value, double total, double[] rates, double[] shares) {
    for (int k = 0; k < rates.length; k++) {
      shares[k] *= value / total / Math.max(LEAST_RATE, rates[k]);
    }
    return value;
  }

  private double least(double[] rates) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < rates.length; k++) {
      least = counts(k) ? Math.min(least, rates[k] / weights[k]) : least;
    }
    return least;
  }
}

package org.risplanner.math;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The mean of independent samples.
 *
 * @param halfWidth half the width of the mean's 95 % Student interval; empty for a single sample
 */
public record Estimate(double mean, OptionalDouble halfWidth, int count) {

  /** The mean of these samples, with its 95 % interval if there are several. */
  public static Estimate of(double... samples) {
    int count = samples.length;
    if (count == 0) {
      throw new IllegalArgumentException("An estimate needs at least one sample.");
    }
    double mean = Arrays.stream(samples).sum() / count;
    if (count == 1) {
      return new Estimate(mean, OptionalDouble.empty(), 1);
    }
    double variance = Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum() / (count - 1);
    return new Estimate(
        mean, OptionalDouble.of(intervalFactor(count) * Math.sqrt(variance)), count);
  }

  /** The half-width for a sample deviation of one. */
  static double intervalFactor(int count) {
    return TDistribution.of(count - 1).inverseCumulativeProbability(0.975) / Math.sqrt(count);
  }
}

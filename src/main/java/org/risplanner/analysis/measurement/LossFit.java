package org.risplanner.analysis.measurement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.math.Lbfgs;
import org.risplanner.math.Vectors;

/**
 * Fits a building's losses to measured path gains, with the paths held as they were traced.
 *
 * <p>The parameters are an extra loss for each material, the clutter loss, an offset, and with
 * several base stations an offset of each one's own. The fit is the most probable one under
 * Gaussian priors, with Huber's loss on the residuals so that a few wrong rows do not pull it. A
 * point where nothing was heard counts as a level below a bound, since leaving such points out
 * would make the losses too low.
 */
final class LossFit {
  /** The scatter that no fit of these few numbers can remove, in dB. */
  private static final double SCATTER_DB = 4;

  /** Residuals beyond so many times that count linearly. */
  private static final double HUBER = 2;

  /** The chance that a scan misses a signal however strong it is. */
  private static final double MISSED = 0.1;

  /** The logistic function of so many times x is within 0.01 of the normal distribution's. */
  private static final double LOGISTIC = 1.702;

  private static final int MOST_STEPS = 200;
  private static final double NEPERS = Math.log(10) / 10;

  /** A parameter's prior, and the least that it may be. */
  record Prior(double mean, double deviation, double least) {
    double at(double deviations) {
      return mean + deviation * deviations;
    }
  }

  /**
   * One measurement with its paths.
   *
   * @param heard if not, {@code measuredDb} is only a bound
   * @param gains of each path as it was traced; together they give the predicted gain
   * @param slopes for each path, the dB that it loses for a unit of each parameter that all samples
   *     share
   * @param offset the parameter that is its base station's own offset; −1 if there is none
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
  record Sample(double measuredDb, boolean heard, double[] gains, double[][] slopes, int offset) {}

  private final List<Prior> priors;
  private final double[] traced;

  /** {@code traced} are the parameters with which the samples were traced. */
  LossFit(List<Prior> priors, double[] traced) {
    this.priors = priors;
    this.traced = traced.clone();
  }

  /** Writes the derivative by each parameter, too. */
  double predictedDb(Sample sample, double[] parameters, double[] gradient) {
    Arrays.fill(gradient, 0);
    double power = Double.MIN_NORMAL;
    for (int p = 0; p < sample.gains.length; p++) {
      double lossDb = 0;
      for (int i = 0; i < sample.slopes[p].length; i++) {
        lossDb += sample.slopes[p][i] * (parameters[i] - traced[i]);
      }
      double gain = sample.gains[p] * Math.exp(-NEPERS * Math.max(-500, lossDb));
      power += gain;
      for (int i = 0; i < sample.slopes[p].length; i++) {
        gradient[i] -= gain * sample.slopes[p][i];
      }
    }
    Vectors.scale(1 / power, gradient);
    if (sample.offset < 0) {
      return Math.log(power) / NEPERS;
    }
    gradient[sample.offset] = 1;
    return Math.log(power) / NEPERS + parameters[sample.offset] - traced[sample.offset];
  }

  /** Measured less predicted. */
  double residualDb(Sample sample, double[] parameters) {
    return sample.measuredDb - predictedDb(sample, parameters, new double[parameters.length]);
  }

  double[] fit(List<Sample> samples) {
    int count = priors.size();
    Lbfgs search = new Lbfgs((point, gradient) -> logPosterior(samples, point, gradient), count);
    search.startAt(
        IntStream.range(0, count)
            .mapToDouble(i -> (traced[i] - priors.get(i).mean) / priors.get(i).deviation)
            .toArray());
    double before = Double.NEGATIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS && search.value() - before > 1e-7; step++) {
      before = search.value();
      search.step();
    }
    return parameters(search.point());
  }

  /** The search is in deviations from the priors' means. */
  private double[] parameters(double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(i -> Math.max(priors.get(i).least, priors.get(i).at(point[i])))
        .toArray();
  }

  double logPosterior(List<Sample> samples, double[] point, double[] gradient) {
    double[] parameters = parameters(point);
    double[] slope = new double[point.length];
    double value = -Vectors.dot(point, point) / 2;
    Arrays.setAll(gradient, i -> -point[i]);
    for (Sample sample : samples) {
      double residual = (sample.measuredDb - predictedDb(sample, parameters, slope)) / SCATTER_DB;
      double pull;
      if (sample.heard) {
        pull = Math.max(-HUBER, Math.min(HUBER, residual));
        value -= pull * (residual - pull / 2);
      } else {
        double below = 1 / (1 + Math.exp(-LOGISTIC * residual));
        double chance = MISSED + (1 - MISSED) * below;
        pull = -(1 - MISSED) * LOGISTIC * below * (1 - below) / chance;
        value += Math.log(chance);
      }
      for (int i = 0; i < point.length; i++) {
        Prior prior = priors.get(i);
        gradient[i] +=
            prior.at(point[i]) >= prior.least ? pull * slope[i] * prior.deviation / SCATTER_DB : 0;
      }
    }
    return value;
  }
}

package org.risplanner.beamforming.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.beamforming.RateUtility;
import org.risplanner.math.Lbfgs;
import org.risplanner.math.Vectors;

/**
 * The shares of the time that maximise a fair objective over some turns, each with its users'
 * rates. It belongs to one thread.
 */
final class TimeShares {
  private static final int MOST_STEPS = 60;
  private static final double LEAST_GAIN = 1e-7;

  /** The amplitude at which a turn begins, or begins again. From zero it could not grow. */
  private static final double FAINT = 0.03;

  /** It stands for the rate of a user whom no turn serves, so that the others still count. */
  private static final double IGNORED = 1e3;

  private final RateUtility utility;
  private final List<double[]> turns = new ArrayList<>();
  private final double[] rates;
  private final double[] slopes;
  private final boolean[] reached;

  /** The shares are in proportion to the squares of these. */
  private double[] amplitudes = {};

  TimeShares(RateUtility utility, List<double[]> first) {
    this.utility = utility;
    rates = new double[first.get(0).length];
    slopes = new double[rates.length];
    reached = new boolean[rates.length];
    first.forEach(this::add);
    Arrays.fill(amplitudes, 1);
  }

  void add(double[] turn) {
    turns.add(turn);
    amplitudes = Arrays.copyOf(amplitudes, turns.size());
    for (int k = 0; k < turn.length; k++) {
      reached[k] |= turn[k] > 0;
    }
  }

  /** Maximises the utility's present stage, and returns its slope in each user's rate. */
  double[] optimise() {
    double length = Math.sqrt(Vectors.dot(amplitudes, amplitudes));
    Lbfgs optimiser = new Lbfgs(this::evaluate, amplitudes.length);
    optimiser.startAt(
        Arrays.stream(amplitudes)
            .map(each -> Math.max(FAINT / Math.sqrt(amplitudes.length), Math.abs(each) / length))
            .toArray());
    double before = Double.NEGATIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS && optimiser.value() > (1 + LEAST_GAIN) * before; step++) {
      before = optimiser.value();
      optimiser.step();
    }
    amplitudes = optimiser.point().clone();
    evaluate(amplitudes, new double[amplitudes.length]);
    return slopes.clone();
  }

  /**
   * What a little more of a turn with these rates would add, for each unit that the others would
   * lose.
   */
  double worth(double[] turn) {
    return Vectors.dot(slopes, turn) / Vectors.dot(slopes, rates);
  }

  /** The exact objective of some rates, over the users whom any turn serves. */
  double objective(double[] userRates) {
    return utility.exact(counted(userRates));
  }

  double[] shares() {
    double total = Vectors.dot(amplitudes, amplitudes);
    return Arrays.stream(amplitudes).map(each -> each * each / total).toArray();
  }

  private double[] counted(double[] userRates) {
    return IntStream.range(0, rates.length)
        .mapToDouble(k -> reached[k] ? userRates[k] : IGNORED)
        .toArray();
  }

  private double evaluate(double[] point, double[] gradient) {
    double total = Vectors.dot(point, point);
    Arrays.fill(rates, 0);
    for (int t = 0; t < point.length; t++) {
      Vectors.addScaled(point[t] * point[t] / total, turns.get(t), rates);
    }
    double value = utility.smooth(counted(rates), slopes);
    double mean = Vectors.dot(slopes, rates);
    for (int t = 0; t < point.length; t++) {
      gradient[t] = 2 * point[t] / total * (Vectors.dot(slopes, turns.get(t)) - mean);
    }
    return value;
  }
}

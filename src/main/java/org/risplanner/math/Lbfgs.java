package org.risplanner.math;

import org.apiguardian.api.API;

/** Maximises a smooth function by limited-memory BFGS, one step at a time, with no allocation. */
@API(status = API.Status.INTERNAL)
public final class Lbfgs {
  /** A smooth function of a vector. */
  @FunctionalInterface
  public interface Function {
    /** Returns the value at {@code point} and writes the gradient there. */
    double evaluate(double[] point, double[] gradient);
  }

  private static final int MEMORY = 8;
  private static final int MOST_TRIALS = 25;
  private static final double SUFFICIENT_RISE = 1e-4;
  private static final double SUFFICIENT_FLATTENING = 0.9;
  private static final double FIRST_MOVE = 0.5;

  /** The weight that a step keeps in the blocks' scales at each later step. */
  private static final double FORGETTING = 0.8;

  /** How far a block's scale may be from that of the whole. */
  private static final double WIDEST_RATIO = 1e4;

  private final Function function;
  private final int[] blockEnds;
  private final double[] moveSquares;
  private final double[] bendSquares;
  private final double[] scales;
  private final double[][] moves;
  private final double[][] bends;
  private final double[] curvatures = new double[MEMORY];
  private final double[] shares = new double[MEMORY];
  private final double[] point;
  private final double[] gradient;
  private final double[] direction;
  private final double[] trial;
  private final double[] trialGradient;
  private double value;
  private double trialValue;
  private int stored;
  private int newest;

  /**
   * The variables come in blocks of like scale, which end at these indices. Each block's scale is
   * learnt from its own steps, so that a stiff block does not hold a soft one back.
   */
  public Lbfgs(Function function, int... blockEnds) {
    int size = blockEnds[blockEnds.length - 1];
    this.blockEnds = blockEnds.clone();
    moveSquares = new double[blockEnds.length];
    bendSquares = new double[blockEnds.length];
    scales = new double[blockEnds.length];
    this.function = function;
    moves = new double[MEMORY][size];
    bends = new double[MEMORY][size];
    point = new double[size];
    gradient = new double[size];
    direction = new double[size];
    trial = new double[size];
    trialGradient = new double[size];
  }

  /** Begins from a copy of {@code start}. */
  public void startAt(double[] start) {
    System.arraycopy(start, 0, point, 0, point.length);
    value = function.evaluate(point, gradient);
    stored = 0;
  }

  /** The best point so far: the storage itself, not a copy. */
  public double[] point() {
    return point;
  }

  public double value() {
    return value;
  }

  /** Takes one step up. Returns false, and stays put, when no higher point can be found. */
  public boolean step() {
    if (tryStep()) {
      return true;
    }
    boolean hadMemory = stored > 0;
    stored = 0;
    return hadMemory && tryStep();
  }

  private boolean tryStep() {
    chooseDirection();
    double slope = Vectors.dot(gradient, direction);
    if (!(slope > 0) || !searchLine(slope)) {
      return false;
    }
    remember();
    System.arraycopy(trial, 0, point, 0, point.length);
    System.arraycopy(trialGradient, 0, gradient, 0, point.length);
    value = trialValue;
    return true;
  }

  /** The two-loop recursion; with no memory, the gradient scaled to a modest move. */
  private void chooseDirection() {
    System.arraycopy(gradient, 0, direction, 0, point.length);
    if (stored == 0) {
      double largest = Double.MIN_NORMAL;
      for (double component : gradient) {
        largest = Math.max(largest, Math.abs(component));
      }
      Vectors.scale(FIRST_MOVE / largest, direction);
      return;
    }
    for (int age = 0; age < stored; age++) {
      int i = (newest - age + MEMORY) % MEMORY;
      shares[i] = Vectors.dot(moves[i], direction) / curvatures[i];
      Vectors.addScaled(-shares[i], bends[i], direction);
    }
    for (int block = 0, i = 0; block < blockEnds.length; block++) {
      for (; i < blockEnds[block]; i++) {
        direction[i] *= scales[block];
      }
    }
    for (int age = stored - 1; age >= 0; age--) {
      int i = (newest - age + MEMORY) % MEMORY;
      Vectors.addScaled(
          shares[i] - Vectors.dot(bends[i], direction) / curvatures[i], moves[i], direction);
    }
  }

  /** Leaves in {@code trial} a point that meets Wolfe's conditions, or at least rises. */
  private boolean searchLine(double slope) {
    double low = 0;
    double lowValue = value;
    double lowSlope = slope;
    double high = Double.POSITIVE_INFINITY;
    double length = 1;
    for (int attempt = 0; attempt < MOST_TRIALS; attempt++) {
      evaluateAt(length);
      if (trialValue > lowValue && trialValue >= value + SUFFICIENT_RISE * length * slope) {
        lowSlope = Vectors.dot(trialGradient, direction);
        if (lowSlope <= SUFFICIENT_FLATTENING * slope) {
          return true;
        }
        low = length;
        lowValue = trialValue;
        length = Math.min(3 * low, (low + high) / 2);
      } else {
        high = length;
        double width = high - low;
        // The top of the parabola through what is known, as a share of the bracket.
        double share = lowSlope * width / (2 * (lowSlope * width + lowValue - trialValue));
        length = low + width * (share > 0.1 ? Math.min(share, 0.5) : 0.1);
      }
    }
    if (low > 0) {
      evaluateAt(low);
    }
    return low > 0;
  }

  private void evaluateAt(double length) {
    for (int i = 0; i < trial.length; i++) {
      trial[i] = point[i] + length * direction[i];
    }
    trialValue = function.evaluate(trial, trialGradient);
  }

  private void remember() {
    int slot = (newest + 1) % MEMORY;
    double[] move = moves[slot];
    double[] bend = bends[slot];
    for (int i = 0; i < point.length; i++) {
      move[i] = trial[i] - point[i];
      bend[i] = gradient[i] - trialGradient[i];
    }
    curvatures[slot] = Vectors.dot(move, bend);
    if (curvatures[slot] > 0) {
      learnScales(move, bend, curvatures[slot]);
      newest = slot;
      stored = Math.min(stored + 1, MEMORY);
    } else {
      stored = Math.min(stored, MEMORY - 1);
    }
  }

  /** Each block's ‖move‖/‖bend‖ over recent steps, times what makes the whole fit the last step. */
  private void learnScales(double[] move, double[] bend, double curvature) {
    double overall = Math.sqrt(Vectors.dot(move, move) / Vectors.dot(bend, bend));
    double fit = 0;
    for (int block = 0, i = 0; block < blockEnds.length; block++) {
      double moved = 0;
      double bent = 0;
      for (; i < blockEnds[block]; i++) {
        moved += move[i] * move[i];
        bent += bend[i] * bend[i];
      }
      double kept = stored == 0 ? 0 : FORGETTING;
      moveSquares[block] = kept * moveSquares[block] + moved / curvature;
      bendSquares[block] = kept * bendSquares[block] + bent / curvature;
      double own =
          bendSquares[block] > 0 ? Math.sqrt(moveSquares[block] / bendSquares[block]) : overall;
      scales[block] = Math.max(overall / WIDEST_RATIO, Math.min(overall * WIDEST_RATIO, own));
      fit += scales[block] * bent;
    }
    Vectors.scale(curvature / fit, scales);
  }
}

package org.risplanner.beamforming.alternating;

import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Method;

/**
 * Step 3 as least squares: the transformed objective is a constant less ‖Aφ − t‖², where row (k, i)
 * of A is conj(ε_k) z_ki and t holds √α̃_k on the rows with i = k, less what the other paths bring.
 * A has K² rows, so it stands in for the article's N × N matrix P = AᴴA.
 */
final class PhaseFit {
  /** The most entries of A, times its rows, that a step may take on. */
  private static final double MOST_WORK = 2e8;

  private final PhaseStep.Turn turn;
  private final ComplexMatrix matrix;
  private final ComplexMatrix target;
  private final ComplexMatrix residual;
  private final ComplexMatrix best;
  private double bestMisfit;

  PhaseFit(PhaseStep.Turn turn) {
    this.turn = turn;
    int users = turn.amplitudes().rows();
    ComplexMatrix receivers = turn.auxiliaries().receivers();
    matrix = new ComplexMatrix(users * users, turn.reflection().columns());
    target = new ComplexMatrix(1, users * users);
    residual = new ComplexMatrix(1, users * users);
    ComplexMatrix listener = new ComplexMatrix(1, matrix.columns());
    ComplexMatrix heard = new ComplexMatrix(users, matrix.columns());
    for (int k = 0; k < users; k++) {
      double re = receivers.real(0)[k];
      double im = -receivers.imag(0)[k];
      listener.clear();
      Products.addScaledRow(re, im, turn.onward(), k, listener, 0);
      Products.scaleColumns(turn.arriving(), listener, heard);
      for (int i = 0; i < users; i++) {
        Products.addScaledRow(1, 0, heard, i, matrix, k * users + i);
        double a = turn.amplitudes().real(k)[i];
        double b = turn.amplitudes().imag(k)[i];
        target.set(
            0,
            k * users + i,
            (i == k ? turn.auxiliaries().rootWeight(k) : 0) - (re * a - im * b),
            -(re * b + im * a));
      }
    }
    Products.addProductTransposed(turn.reflection(), matrix, target);
    best = turn.reflection().copy();
    bestMisfit = residual(best).power();
  }

  /** Refuses a problem whose steps would not end in reasonable time. */
  static void checkSize(Channels channels, Method method, int mostElements) {
    for (int l = 0; l < channels.surfaces(); l++) {
      int most = (int) Math.min(mostElements, MOST_WORK / Math.pow(channels.users(), 4));
      if (channels.elements(l) > most) {
        throw new InputException(
            "With "
                + channels.users()
                + " users, the solver "
                + method.key()
                + " takes at most "
                + most
                + " elements on a surface, and surface "
                + (l + 1)
                + " has "
                + channels.elements(l)
                + ". Use the solver dual or fp.");
      }
    }
  }

  /** A. */
  ComplexMatrix matrix() {
    return matrix;
  }

  /** t as a single row. */
  ComplexMatrix target() {
    return target;
  }

  /** t − Aφ as a single row, until the next call. */
  ComplexMatrix residual(ComplexMatrix phases) {
    residual.clear();
    Products.addProductTransposed(phases, matrix, residual);
    residual.scale(-1);
    Products.addScaledRow(1, 0, target, 0, residual, 0);
    return residual;
  }

  /** Puts a row on the unit circle, in place, and keeps it if it fits better than any so far. */
  void offer(ComplexMatrix phases) {
    for (int n = 0; n < phases.columns(); n++) {
      double length = Math.sqrt(phases.power(0, n));
      if (length > 0) {
        phases.set(0, n, phases.real(0)[n] / length, phases.imag(0)[n] / length);
      } else {
        phases.set(0, n, 1, 0);
      }
    }
    double misfit = residual(phases).power();
    if (misfit < bestMisfit) {
      bestMisfit = misfit;
      best.copyFrom(phases);
    }
  }

  /** Gives the surface the best phases offered, which are its own if none was better. */
  void apply() {
    ComplexMatrix change = best.copy();
    Products.addScaledRow(-1, 0, turn.reflection(), 0, change, 0);
    ComplexMatrix leaving = turn.arriving().copy();
    Products.scaleColumns(leaving, change, leaving);
    Products.addProductTransposed(turn.onward(), leaving, turn.amplitudes());
    turn.reflection().copyFrom(best);
  }
}

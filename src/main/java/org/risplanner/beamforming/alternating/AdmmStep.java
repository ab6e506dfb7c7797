package org.risplanner.beamforming.alternating;

import java.util.Arrays;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.RegularisedInverse;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Method;
import org.risplanner.task.Task;

/**
 * The phases by ADMM: a free copy x minimises ‖Ax − t‖² + ρ‖x − φ + u‖², φ is x + u put on the unit
 * circle, and u sums their differences. The inverse is taken on the side of A's K² rows, so the
 * cost is linear in N where the article counts N³.
 */
final class AdmmStep implements PhaseStep {
  /** ρ as a share of AᴴA's mean diagonal entry. docs/solvers.md says how these two were chosen. */
  private static final double PENALTY = 1;

  private static final int ROUNDS = 60;

  AdmmStep(Channels channels) {
    PhaseFit.checkSize(channels, Method.ADMM, Limits.MOST_ELEMENTS);
  }

  @Override
  public void update(Turn turn, Task task) {
    PhaseFit fit = new PhaseFit(turn);
    ComplexMatrix matrix = fit.matrix();
    double penalty = PENALTY * matrix.power() / matrix.columns();
    if (!(penalty > Double.MIN_NORMAL)) {
      return;
    }
    double[] scales = new double[matrix.rows()];
    Arrays.fill(scales, 1 / Math.sqrt(penalty));
    RegularisedInverse inverse = new RegularisedInverse(matrix.rows(), matrix.columns());
    inverse.compute(matrix, scales);
    // With F = A/√ρ and v = φ − u: x = v + (E F)ᴴ (t − A v)/√ρ.
    ComplexMatrix correction = inverse.solved();
    correction.conjugate();
    correction.scale(scales[0]);
    ComplexMatrix phases = turn.reflection().copy();
    ComplexMatrix debt = new ComplexMatrix(1, matrix.columns());
    ComplexMatrix free = new ComplexMatrix(1, matrix.columns());
    for (int round = 0; round < ROUNDS; round++) {
      free.copyFrom(phases);
      Products.addScaledRow(-1, 0, debt, 0, free, 0);
      Products.addProduct(fit.residual(free), correction, free);
      Products.addScaledRow(1, 0, free, 0, debt, 0);
      phases.copyFrom(debt);
      fit.offer(phases);
      Products.addScaledRow(-1, 0, phases, 0, debt, 0);
    }
    fit.apply();
  }
}

package org.risplanner.beamforming.area;

import java.util.ArrayList;
import java.util.List;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.RandomStream;

/**
 * Fewer signals with the same covariance as many independent ones: rows = mixing · signals, where
 * the mixing's rows are orthonormal.
 *
 * @param lostWatts the power of the signals that the rows leave out
 */
record PrincipalSignals(ComplexMatrix rows, ComplexMatrix mixing, double lostWatts) {
  private static final int ROUNDS = 12;

  /** At most so many rows, and no more than leave out this share of the power. */
  static PrincipalSignals of(ComplexMatrix signals, int most, double tolerance) {
    int count = signals.rows();
    ComplexMatrix gram = Products.gram(signals);
    double total = signals.power();
    double left = total;
    List<ComplexMatrix> found = new ArrayList<>();
    // Scaled, so that the rounds neither overflow nor underflow.
    gram.scale(total > Double.MIN_NORMAL ? 1 / total : 0);
    while (found.size() < Math.min(most, count)
        && left > Math.max(Double.MIN_NORMAL, tolerance * total)) {
      ComplexMatrix direction = new ComplexMatrix(1, count);
      RandomStream.of(found.size()).fillGaussian(direction, 0, 1);
      for (int round = 0; round < ROUNDS; round++) {
        direction = orthonormal(Products.product(orthonormal(direction, found), gram), found);
      }
      left -= total * Products.innerReal(Products.product(direction, gram), 0, direction, 0);
      found.add(direction);
    }
    ComplexMatrix mixing = ComplexMatrix.stacked(count, found);
    return new PrincipalSignals(Products.product(mixing, signals), mixing, Math.max(0, left));
  }

  private static ComplexMatrix orthonormal(ComplexMatrix row, List<ComplexMatrix> earlier) {
    for (ComplexMatrix other : earlier) {
      ComplexMatrix conjugate = other.copy();
      conjugate.conjugate();
      ComplexMatrix overlap = Products.productTransposed(row, conjugate);
      Products.addScaledRow(-overlap.real(0)[0], -overlap.imag(0)[0], other, 0, row, 0);
    }
    double power = row.power();
    row.scale(power > Double.MIN_NORMAL ? 1 / Math.sqrt(power) : 0);
    return row;
  }

  /** From a function's slope in the rows to its slope in the signals. */
  ComplexMatrix backward(ComplexMatrix slope) {
    return Products.product(mixing.transposed(), slope);
  }
}

package org.risplanner.beamforming.precoder;

import java.util.Arrays;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.RegularisedInverse;

/**
 * S = (I + F Fᴴ)⁻¹ F and its gradient. Transposing F transposes S, so it works on whichever has
 * fewer rows.
 */
final class RegularisedSolve {
  private final boolean transposed;
  private final RegularisedInverse inverse;
  private final double[] ones;
  private ComplexMatrix matrix = new ComplexMatrix(0, 0);

  RegularisedSolve(int rows, int columns) {
    transposed = columns < rows;
    inverse = new RegularisedInverse(Math.min(rows, columns), Math.max(rows, columns));
    ones = new double[Math.min(rows, columns)];
    Arrays.fill(ones, 1);
  }

  /** It is valid until the next call. */
  ComplexMatrix of(ComplexMatrix given) {
    matrix = turned(given);
    inverse.compute(matrix, ones);
    return turned(inverse.solved());
  }

  /** From a slope G in the last S to that in F: E G − (E G Fᴴ + S Gᴴ) S, with E = (I + F Fᴴ)⁻¹. */
  ComplexMatrix backward(ComplexMatrix inSolved) {
    ComplexMatrix slope = turned(inSolved);
    ComplexMatrix result = Products.product(inverse.inverse(), slope);
    ComplexMatrix mixing = Products.productTransposed(result, conjugate(matrix));
    Products.addProductTransposed(inverse.solved(), conjugate(slope), mixing);
    mixing.scale(-1);
    Products.addProduct(mixing, inverse.solved(), result);
    return turned(result);
  }

  private ComplexMatrix turned(ComplexMatrix given) {
    return transposed ? given.transposed() : given;
  }

  static ComplexMatrix conjugate(ComplexMatrix given) {
    ComplexMatrix copy = given.copy();
    copy.conjugate();
    return copy;
  }
}

package org.risplanner.math;

import org.apiguardian.api.API;

/**
 * Computes E = (I + F Fᴴ)⁻¹ and E F, again and again, with no allocation.
 *
 * <p>Forming F Fᴴ would lose the identity to rounding near 160 dB, and half the digits well before.
 * So the rows of [F, I] are made orthonormal instead, giving [Q₁, Q₂]. Then E = Q₂ᴴ Q₂ and E F =
 * Q₂ᴴ Q₁, and Q₂ is lower triangular.
 */
@API(status = API.Status.INTERNAL)
public final class RegularisedInverse {
  private final ComplexMatrix left;
  private final ComplexMatrix right;
  private final ComplexMatrix inverse;
  private final ComplexMatrix solved;

  /** Scratch space for an F of this size. */
  public RegularisedInverse(int rows, int columns) {
    left = new ComplexMatrix(rows, columns);
    right = new ComplexMatrix(rows, rows);
    inverse = new ComplexMatrix(rows, rows);
    solved = new ComplexMatrix(rows, columns);
  }

  /** Takes F = diag(rowScales) · matrix. */
  public void compute(ComplexMatrix matrix, double[] rowScales) {
    orthonormalise(matrix, rowScales);
    int size = left.rows();
    inverse.clear();
    solved.clear();
    for (int j = 0; j < size; j++) {
      for (int k = 0; k <= j; k++) {
        double re = right.real(j)[k];
        double im = -right.imag(j)[k];
        Products.addScaledRow(re, im, right, j, inverse, k);
        Products.addScaledRow(re, im, left, j, solved, k);
      }
    }
  }

  /** Removes the earlier rows from row k and returns its squared length. */
  private double orthogonalise(int k) {
    for (int j = 0; j < k; j++) {
      double re = Products.innerReal(left, j, left, k) + Products.innerReal(right, j, right, k);
      double im = Products.innerImag(left, j, left, k) + Products.innerImag(right, j, right, k);
      Products.addScaledRow(-re, -im, left, j, left, k);
      Products.addScaledRow(-re, -im, right, j, right, k);
    }
    return left.rowPower(k) + right.rowPower(k);
  }

  /** E, until the next computation. */
  public ComplexMatrix inverse() {
    return inverse;
  }

  /** E F, until the next computation. */
  public ComplexMatrix solved() {
    return solved;
  }

  /** Returns Q₁, until the next computation. Its columns' powers are the diagonal of Fᴴ E F. */
  public ComplexMatrix orthonormalise(ComplexMatrix matrix, double[] rowScales) {
    int size = left.rows();
    left.copyFrom(matrix);
    right.clear();
    for (int k = 0; k < size; k++) {
      left.scaleRow(k, rowScales[k], 0);
      right.set(k, k, 1, 0);
      double before = left.rowPower(k) + 1;
      double after = orthogonalise(k);
      if (after < 1e-4 * before) {
        // Most of the row cancelled, so what is left carries rounding along the earlier rows.
        after = orthogonalise(k);
      }
      double scale = 1 / Math.sqrt(after);
      left.scaleRow(k, scale, 0);
      right.scaleRow(k, scale, 0);
    }
    return left;
  }
}

package org.risplanner.math;

/** The largest power gain that a matrix gives to any input. */
public final class SpectralNorm {
  private static final int MOST_ROUNDS = 25;

  private SpectralNorm() {}

  /** The square of the largest singular value, approached from below by power iteration. */
  public static double squared(ComplexMatrix matrix) {
    ComplexMatrix input = new ComplexMatrix(1, matrix.columns());
    ComplexMatrix output = new ComplexMatrix(1, matrix.rows());
    RandomStream.of(0).fillGaussian(input, 0, 1);
    double gain = 0;
    for (int round = 0; round < MOST_ROUNDS && input.power() > 0; round++) {
      input.scale(1 / Math.sqrt(input.power()));
      output.clear();
      Products.addProductTransposed(input, matrix, output);
      double previous = gain;
      gain = output.power();
      if (gain - previous <= 1e-3 * gain) {
        break;
      }
      output.conjugate();
      input.clear();
      Products.addProduct(output, matrix, input);
      input.conjugate();
    }
    return gain;
  }
}

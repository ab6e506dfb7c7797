package org.risplanner.math;

import java.util.function.BiConsumer;
import org.apiguardian.api.API;

/** The largest power gain that a matrix gives to any input. */
@API(status = API.Status.INTERNAL)
public final class SpectralNorm {
  private static final int MOST_ROUNDS = 25;

  private SpectralNorm() {}

  /** The square of the largest singular value, approached from below by power iteration. */
  public static double squared(ComplexMatrix matrix) {
    return squared(
        matrix.rows(),
        matrix.columns(),
        (signal, sum) -> Products.addProductTransposed(signal, matrix, sum),
        (signal, sum) -> Products.addProduct(signal, matrix, sum));
  }

  /**
   * For a matrix H that is known by its products: {@code forward} adds a row times Hᵀ to a sum, and
   * {@code back} a row times H.
   */
  public static double squared(
      int rows,
      int columns,
      BiConsumer<ComplexMatrix, ComplexMatrix> forward,
      BiConsumer<ComplexMatrix, ComplexMatrix> back) {
    ComplexMatrix input = new ComplexMatrix(1, columns);
    ComplexMatrix output = new ComplexMatrix(1, rows);
    RandomStream.of(0).fillGaussian(input, 0, 1);
    double gain = 0;
    for (int round = 0; round < MOST_ROUNDS && input.power() > 0; round++) {
      input.scale(1 / Math.sqrt(input.power()));
      output.clear();
      forward.accept(input, output);
      double previous = gain;
      gain = output.power();
      if (gain - previous <= 1e-3 * gain) {
        break;
      }
      output.conjugate();
      input.clear();
      back.accept(output, input);
      input.conjugate();
    }
    return gain;
  }
}

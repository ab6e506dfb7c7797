package org.risplanner.analysis.coverage;

import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;

/**
 * What a surface with discrete phases gains over their mean loss by the best common phase. The
 * cosine of a rounding error repeats with every step, and its harmonic k is 2(−1)ᵏ⁺¹/(4ᵇk² − 1) of
 * its mean. The first two are kept: the third is below 6 % even with one bit.
 *
 * @param first a field with each phase times 2ᵇ
 * @param second the same with each phase times 2ᵇ⁺¹
 */
record RoundingHarmonics(int bits, ComplexMatrix first, ComplexMatrix second) {
  private static final int COMMON_PHASES = 16;

  static RoundingHarmonics of(ComplexMatrix field, int bits) {
    ComplexMatrix first = phasesDoubled(field, bits);
    return new RoundingHarmonics(bits, first, phasesDoubled(first, 1));
  }

  /**
   * The amplitude to add to the sum of the magnitudes, when this field leaves by {@code onward}.
   * Both are before the mean loss.
   */
  double amplitudeGain(RoundingHarmonics onward) {
    ComplexMatrix one = product(first, onward.first);
    ComplexMatrix two = product(second, onward.second);
    double steps = Math.pow(4, bits);
    double sizeOne = 2 / (steps - 1) * Math.sqrt(one.power());
    double sizeTwo = 2 / (4 * steps - 1) * Math.sqrt(two.power());
    double offset = angle(two) - 2 * angle(one);
    double best = 0;
    for (int i = 0; i < COMMON_PHASES; i++) {
      double phase = 2 * Math.PI * i / COMMON_PHASES;
      best = Math.max(best, sizeOne * Math.cos(phase) - sizeTwo * Math.cos(2 * phase + offset));
    }
    return best;
  }

  private static ComplexMatrix product(ComplexMatrix left, ComplexMatrix right) {
    ComplexMatrix sum = new ComplexMatrix(1, 1);
    Products.addProductTransposed(left, right, sum);
    return sum;
  }

  private static double angle(ComplexMatrix scalar) {
    return Math.atan2(scalar.imag(0)[0], scalar.real(0)[0]);
  }

  private static ComplexMatrix phasesDoubled(ComplexMatrix row, int times) {
    ComplexMatrix result = row.copy();
    for (int n = 0; n < row.columns(); n++) {
      double size = Math.max(Double.MIN_NORMAL, Math.sqrt(row.power(0, n)));
      for (int doubling = 0; doubling < times; doubling++) {
        double re = result.real(0)[n];
        double im = result.imag(0)[n];
        result.set(0, n, (re * re - im * im) / size, 2 * re * im / size);
      }
    }
    return result;
  }
}

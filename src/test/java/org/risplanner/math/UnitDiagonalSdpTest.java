package org.risplanner.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.Naive;
import org.risplanner.RandomChannels;

class UnitDiagonalSdpTest {
  /** By EJML, on the real matrix of twice the size. */
  private static double leastEigenvalue(ComplexMatrix matrix) {
    int n = matrix.rows();
    DMatrixRMaj real = new DMatrixRMaj(2 * n, 2 * n);
    for (int i = 0; i < 2 * n; i++) {
      for (int j = 0; j < 2 * n; j++) {
        real.set(
            i,
            j,
            i / n == j / n
                ? matrix.real(i % n)[j % n]
                : (i < n ? -1 : 1) * matrix.imag(i % n)[j % n]);
      }
    }
    var eigen = DecompositionFactory_DDRM.eig(false, true);
    eigen.decompose(real);
    return IntStream.range(0, 2 * n)
        .mapToDouble(i -> eigen.getEigenvalue(i).real)
        .min()
        .orElseThrow();
  }

  private static ComplexMatrix gram(ComplexMatrix rows, double sign) {
    ComplexMatrix conjugate = rows.copy();
    conjugate.conjugate();
    ComplexMatrix gram = new ComplexMatrix(rows.rows(), rows.rows());
    Products.addProductTransposed(rows, conjugate, gram);
    gram.scale(sign);
    return gram;
  }

  private static double value(ComplexMatrix cost, ComplexMatrix matrix) {
    return IntStream.range(0, cost.rows())
        .mapToDouble(i -> Products.innerReal(cost, i, matrix, i))
        .sum();
  }

  @ParameterizedTest
  @CsvSource({"2,1,1", "8,3,-1", "26,9,1", "26,40,1", "40,5,-1e-12"})
  void bothSidesAreFeasibleAndTheGapIsClosed(int size, int rank, double sign) {
    ComplexMatrix cost = gram(RandomChannels.matrix(size, rank, 1, size), sign);
    UnitDiagonalSdp.Result result = UnitDiagonalSdp.minimise(cost, () -> false);
    double scale = size * Math.sqrt(cost.power());
    ComplexMatrix slack = cost.copy();
    for (int i = 0; i < size; i++) {
      slack.real(i)[i] -= result.multipliers().get(i);
      assertThat(result.matrix().real(i)[i]).isEqualTo(1);
    }
    assertThat(leastEigenvalue(result.matrix())).isGreaterThan(-1e-12);
    assertThat(leastEigenvalue(slack)).isGreaterThan(-1e-13 * scale);
    assertThat(
            value(cost, result.matrix()) - result.multipliers().stream().mapToDouble(y -> y).sum())
        .isBetween(-1e-13 * scale, 1e-8 * scale);
    assertThat(Naive.error(gram(result.root(), 1), Naive.of(result.matrix()))).isLessThan(1e-12);
  }

  @Test
  void aRankOneCostHasItsClosedForm() {
    ComplexMatrix vector = RandomChannels.matrix(12, 1, 1, 3);
    ComplexMatrix cost = gram(vector, -1);
    double sum = IntStream.range(0, 12).mapToDouble(i -> Math.sqrt(vector.power(i, 0))).sum();
    assertThat(value(cost, UnitDiagonalSdp.minimise(cost, () -> false).matrix()))
        .isCloseTo(-sum * sum, withinPercentage(1e-5));
  }
}

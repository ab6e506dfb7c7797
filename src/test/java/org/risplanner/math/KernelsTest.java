package org.risplanner.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.Naive;
import org.risplanner.RandomChannels;

class KernelsTest {
  @ParameterizedTest
  @CsvSource({"1,1,1", "2,3,5", "3,8,7", "4,9,33", "7,64,2", "3,131,70", "5,66,129"})
  void productsAgreeWithEjml(int rows, int inner, int columns) {
    ComplexMatrix a = RandomChannels.matrix(rows, inner, 1, 1);
    ComplexMatrix b = RandomChannels.matrix(inner, columns, 1, 2);
    ComplexMatrix sum = RandomChannels.matrix(rows, columns, 1, 3);
    ZMatrixRMaj expected = Naive.of(sum);
    CommonOps_ZDRM.multAdd(Naive.of(a), Naive.of(b), expected);
    ComplexMatrix other = sum.copy();
    Products.addProduct(a, b, sum);
    Products.addProductTransposed(a, b.transposed(), other);
    assertThat(Naive.error(sum, expected)).isLessThan(1e-14);
    assertThat(Naive.error(other, expected)).isLessThan(1e-14);
    ZMatrixRMaj gram = new ZMatrixRMaj(rows, rows);
    CommonOps_ZDRM.multTransB(Naive.of(a), Naive.of(a), gram);
    assertThat(Naive.error(Products.gram(a), gram)).isLessThan(1e-14);
  }

  @Test
  void phasorsAgreeWithSineAndCosine() {
    double[] angles = new Random(1).doubles(20_000, -20, 20).toArray();
    ComplexMatrix phasors = Phasors.of(angles);
    assertThat(phasors.real(0))
        .containsExactly(Arrays.stream(angles).map(Math::cos).toArray(), within(4e-15));
    assertThat(phasors.imag(0))
        .containsExactly(Arrays.stream(angles).map(Math::sin).toArray(), within(4e-15));
  }

  @ParameterizedTest
  @CsvSource({"3,5", "5,2", "1,1"})
  void theRegularisedInverseAgreesWithEjml(int rows, int columns) {
    ComplexMatrix matrix = RandomChannels.matrix(rows, columns, 4, 5);
    double[] ones = DoubleStream.generate(() -> 1).limit(rows).toArray();
    RegularisedInverse inverse = new RegularisedInverse(rows, columns);
    inverse.compute(matrix, ones);
    ZMatrixRMaj expected = CommonOps_ZDRM.identity(rows);
    CommonOps_ZDRM.multAddTransB(Naive.of(matrix), Naive.of(matrix), expected);
    CommonOps_ZDRM.invert(expected);
    assertThat(Naive.error(inverse.inverse(), expected)).isLessThan(1e-12);
    assertThat(Naive.error(inverse.solved(), Naive.times(expected, Naive.of(matrix))))
        .isLessThan(1e-12);
  }

  @Test
  void theSpectralNormOfAnOuterProductIsTheProductOfTheLengths() {
    ComplexMatrix column = RandomChannels.matrix(6, 1, 1, 1);
    ComplexMatrix row = RandomChannels.matrix(1, 9, 1, 2);
    ComplexMatrix outer = new ComplexMatrix(6, 9);
    Products.addProduct(column, row, outer);
    assertThat(SpectralNorm.squared(outer))
        .isCloseTo(column.power() * row.power(), withinPercentage(1e-6));
  }

  @Test
  void lbfgsClimbsRosenbrocksRidge() {
    Lbfgs optimiser =
        new Lbfgs(
            (p, gradient) -> {
              double off = p[1] - p[0] * p[0];
              gradient[0] = 2 * (1 - p[0]) + 400 * p[0] * off;
              gradient[1] = -200 * off;
              return -(1 - p[0]) * (1 - p[0]) - 100 * off * off;
            },
            2);
    optimiser.startAt(new double[] {-1.2, 1});
    IntStream.range(0, 60).forEach(i -> optimiser.step());
    assertThat(optimiser.point()).containsExactly(new double[] {1, 1}, within(1e-6));
  }

  @Test
  void theIntervalIsStudents() {
    Estimate estimate = Estimate.of(1, 2, 3, 4, 5);
    assertThat(estimate.mean()).isEqualTo(3);
    assertThat(estimate.halfWidth().orElseThrow())
        .isCloseTo(2.776445 * Math.sqrt(2.5 / 5), within(1e-5));
    assertThat(Estimate.of(1).halfWidth()).isEmpty();
  }
}

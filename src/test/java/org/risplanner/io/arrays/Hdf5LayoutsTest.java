package org.risplanner.io.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.InputException;

/** The files come from {@code hdf5-layouts.py}, which is beside them. */
class Hdf5LayoutsTest {
  private ArrayFile file(String name) throws Exception {
    return ArrayFile.of(Path.of(getClass().getResource("/files/" + name).toURI()));
  }

  /**
   * Entry (i, j, k) of each is n − ni, where n = 100 i + 10 j + k. In the last, 7 stands for what
   * was never written.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "contiguous",
        "compact",
        "bigEndian",
        "singleChunk",
        "implicit",
        "fixedArray",
        "roomToGrow",
        "firstGrowable",
        "middleGrowable",
        "lastGrowable",
        "allGrowable",
        "filtered",
        "skippedFilter",
        "partlyWritten"
      })
  void everyLayoutGivesTheSameNumbers(String name) throws Exception {
    ComplexMatrix read = file("layouts-v110.h5").read(Set.of(name)).get(name);
    assertThat(read.columns()).isEqualTo(3 * 2 * 3);
    for (int at = 0; at < read.columns(); at++) {
      int n = 100 * (at % 3) + 10 * (at / 3 % 2) + at / 6;
      boolean unwritten = name.equals("partlyWritten") && at % 3 < 2;
      assertThat(new double[] {read.real(0)[at], read.imag(0)[at]})
          .as("entry %d", n)
          .containsExactly(unwritten ? new double[] {7, 0} : new double[] {n, -n}, within(0.0));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "layouts-v110.h5, growableWithGaps",
    "layouts-v110.h5, bfloat16",
    "layouts-v110.h5, scaleOffset",
    "layouts-latest.h5, contiguous"
  })
  void whatCannotBeReadIsNotCalledDamaged(String file, String name) {
    assertThatThrownBy(() -> file(file).read(Set.of(name)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("libver='earliest'")
        .hasMessageNotContaining("damaged");
  }
}

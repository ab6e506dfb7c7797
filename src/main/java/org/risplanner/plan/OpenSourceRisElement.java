package org.risplanner.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.plan.ElementResponse.Sample;

/**
 * The OpenSourceRIS element at normal incidence, after figure 3 of its paper by M. Heinrichs, A.
 * Sezgin and R. Kronberger.
 */
final class OpenSourceRisElement {
  private static final double FIRST_HZ = 5.1e9;
  private static final double STEP_HZ = 20e6;
  private static final double[][] AMPLITUDE_DB = {
    {
      -1.5, -1.6, -1.7, -1.8, -1.8, -1.9, -1.9, -2.0, -2.1, -2.2, -2.4, -2.6, -2.8, -3.0, -3.3,
      -3.6, -3.9, -4.2, -4.4, -4.7, -4.9, -5.0, -5.2, -5.2, -5.1, -5.0, -4.9, -4.7, -4.5, -4.2,
      -3.9, -3.6, -3.4, -3.1, -2.8, -2.6, -2.3, -2.1, -2.0, -1.9, -1.7
    },
    {
      -6.3, -5.6, -5.0, -4.5, -4.2, -3.8, -3.5, -3.3, -3.0, -2.9, -2.7, -2.6, -2.4, -2.3, -2.2,
      -2.1, -2.1, -2.0, -1.9, -1.9, -1.9, -1.8, -1.8, -1.8, -1.8, -1.9, -1.9, -1.9, -2.0, -2.0,
      -2.1, -2.1, -2.2, -2.3, -2.4, -2.5, -2.7, -2.8, -3.0, -3.2, -3.5
    }
  };
  private static final double[][] PHASE_DEG = {
    {
      -53, -55, -57, -58, -61, -63, -66, -70, -73, -78, -82, -87, -92, -98, -104, -111, -119, -127,
      -135, -145, -154, -165, -175, 174, 164, 154, 145, 136, 129, 122, 115, 109, 104, 99, 94, 90,
      85, 82, 78, 75, 72
    },
    {
      58, 54, 49, 46, 42, 39, 36, 34, 32, 29, 27, 26, 24, 22, 20, 19, 17, 16, 14, 13, 12, 10, 9, 7,
      6, 4, 3, 2, 1, -1, -2, -3, -5, -6, -8, -10, -11, -13, -15, -17, -19
    }
  };

  private OpenSourceRisElement() {}

  static ElementResponse table() {
    return new ElementResponse.StateTable(List.of(state(0), state(1)));
  }

  private static List<Sample> state(int s) {
    return IntStream.range(0, PHASE_DEG[s].length)
        .mapToObj(i -> new Sample(FIRST_HZ + i * STEP_HZ, AMPLITUDE_DB[s][i], PHASE_DEG[s][i]))
        .toList();
  }
}

package org.risplanner.beamforming.area;

import java.util.function.IntToDoubleFunction;

/**
 * Widens the beams of surfaces that are aimed at one point, as a lens would. From random phases, a
 * search often ends with a null inside the area that no small change can move out. Such a beam has
 * none.
 */
final class WideBeam {
  /** Widths in the sine of the angle, for elements half a wavelength apart. */
  private static final double[] WIDTHS = {0.05, 0.1, 0.2, 0.3, 0.45, 0.65, 0.9, 1.3};

  /** Turns of the beam, in the same unit. */
  private static final double[] TURNS = {0.03, 0.07, 0.15};

  private final CoverageObjective objective;

  private double[] angles;
  private double value;

  WideBeam(CoverageObjective objective, double[] aimed) {
    this.objective = objective;
    angles = aimed.clone();

    value = objective.valueAt(angles);
  }

  double[] angles() {
    return angles;
  }

  /**
   * Tries each width and turn along both sides of the surface whose angles begin at {@code first},
   * and keeps the best.
   */
  void widen(int first, int elements, int columns) {
    double rows = Math.ceil((double) elements / columns);
    IntToDoubleFunction across = n -> n % columns - (columns - 1) / 2.0;
    IntToDoubleFunction down = n -> Math.floorDiv(n, columns) - (rows - 1) / 2;
    keepBest(first, elements, WIDTHS, n -> Math.pow(across.applyAsDouble(n), 2) / (2 * columns));
    keepBest(first, elements, WIDTHS, n -> Math.pow(down.applyAsDouble(n), 2) / (2 * rows));
    keepBest(first, elements, TURNS, across);
    keepBest(first, elements, TURNS, down);
  }

  private void keepBest(int first, int elements, double[] sizes, IntToDoubleFunction shape) {
    double[] start = angles;
    for (int i = 0; i < 2 * sizes.length; i++) {
      double[] trial = start.clone();
      for (int n = 0; n < elements; n++) {
        trial[first + n] +=
            (i % 2 == 0 ? Math.PI : -Math.PI) * sizes[i / 2] * shape.applyAsDouble(n);
      }
      double found = objective.valueAt(trial);
      if (found > value) {
        value = found;
        angles = trial;
      }
    }
  }
}

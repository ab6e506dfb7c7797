package org.risplanner.propagation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.risplanner.math.Complex;

/**
 * How far two paths add as fields and not as powers.
 *
 * <p>No floor plan is right to a tenth of a wavelength, so a path's phase is not known. But paths
 * that leave and arrive together and are about equally long share the same error. That keeps a
 * shadow's edge continuous, and gives the two-ray law far over the ground. The measure is a
 * Gaussian, so every matrix of it is a true correlation matrix.
 */
final class PathCoherence {
  /** In wavelengths. Paths that differ by more have a coherence under a thousandth. */
  static final double REACH = 3.2;

  /** The coherence halves at a wavelength's difference, and at this angle in radians. */
  private static final double HALVING_ANGLE = 0.25;

  private PathCoherence() {}

  /** From 0 to 1, for two paths' directions and their difference in wavelengths. */
  static double of(PropagationPath a, PropagationPath b, double wavelengths) {
    double squaredAngles =
        4 - 2 * (a.departure().dot(b.departure()) + a.arrival().dot(b.arrival()));
    double halvings =
        wavelengths * wavelengths + Math.max(0, squaredAngles) / (HALVING_ANGLE * HALVING_ANGLE);
    return halvings > 30 ? 0 : Math.exp(-0.6931471805599453 * halvings);
  }

  /** The mean of |Σ|² over the paths' random phases, each path scaled by a real amplitude. */
  static double meanPower(
      List<PropagationPath> paths, ToDoubleFunction<PropagationPath> amplitude, double wavelength) {
    PropagationPath[] byLength = paths.toArray(PropagationPath[]::new);
    Arrays.sort(byLength, Comparator.comparingDouble(PropagationPath::length));
    double[] scales = new double[byLength.length];
    double sum = 0;
    for (int i = 0; i < byLength.length; i++) {
      PropagationPath path = byLength[i];
      scales[i] = amplitude.applyAsDouble(path);
      sum += scales[i] * scales[i] * path.gain();
      for (int j = i - 1;
          j >= 0 && path.length() - byLength[j].length() < REACH * wavelength;
          j--) {
        double lag = (path.length() - byLength[j].length()) / wavelength;
        double coherence = of(path, byLength[j], lag);
        if (coherence > 0) {
          Complex cross = path.field().times(byLength[j].field().conjugate());
          sum +=
              2
                  * coherence
                  * scales[i]
                  * scales[j]
                  * cross.times(Complex.polar(1, -2 * Math.PI * lag)).re();
        }
      }
    }
    return Math.max(0, sum);
  }
}

package org.risplanner.math;

import org.apiguardian.api.API;

/** Turns many angles into e^{jθ} at once, to within 10⁻¹⁵ for angles of a few turns. */
@API(status = API.Status.INTERNAL)
public final class Phasors {
  private static final double TURN = 2 * Math.PI;

  private Phasors() {}

  /** The same angle in [0, 2π). */
  public static double wrap(double angle) {
    double wrapped = angle - TURN * Math.floor(angle / TURN);
    return wrapped >= 0 && wrapped < TURN ? wrapped : 0;
  }

  /** Fills the single row of {@code result} from the angles that begin at {@code offset}. */
  public static void fill(double[] angles, int offset, ComplexMatrix result) {
    double[] cos = result.real(0);
    double[] sin = result.imag(0);
    for (int n = 0; n < cos.length; n++) {
      // Taylor series at a quarter of the reduced angle, then the double-angle formulas twice.
      // There is no branch and no call, which makes this several times as fast as Math.sin and cos.
      double angle = angles[offset + n];
      double x = (angle - TURN * Math.rint(angle * (1 / TURN))) * 0.25;
      double t = x * x;
      double s = 1 / 6227020800.0 - t * (1 / 1307674368000.0);
      s = 1 / 362880.0 - t * (1 / 39916800.0 - t * s);
      s = x - x * t * (1 / 6.0 - t * (1 / 120.0 - t * (1 / 5040.0 - t * s)));
      double c = 1 / 479001600.0 - t * (1 / 87178291200.0 - t * (1 / 20922789888000.0));
      c = 1 / 720.0 - t * (1 / 40320.0 - t * (1 / 3628800.0 - t * c));
      c = 1 - t * (0.5 - t * (1 / 24.0 - t * c));
      double halfSin = 2 * s * c;
      double halfCos = 1 - 2 * s * s;
      sin[n] = 2 * halfSin * halfCos;
      cos[n] = (halfCos - halfSin) * (halfCos + halfSin);
    }
  }

  /** e^{jθ} for each angle, as a single row. */
  public static ComplexMatrix of(double[] angles) {
    ComplexMatrix result = new ComplexMatrix(1, angles.length);
    fill(angles, 0, result);
    return result;
  }
}

package org.risplanner.analysis.coverage;

import java.util.function.Supplier;
import org.risplanner.math.Vec3;
import org.risplanner.plan.User;

/** What one base station brings to each point, as a local mean over the noise. */
interface CellField {
  /**
   * Linear, by stored setting and then by frequency, and with the base station's beam aimed at the
   * point.
   *
   * @param serving with the surfaces as they are if this base station serves the point
   * @param otherwise and if another does
   * @param aimed the best route that begins at each surface; empty if the surfaces are held
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Snr(double[][] serving, double[][] otherwise, double[] aimed) {}

  /** It belongs to one thread. */
  interface Probe {
    /** Paths that cannot bring {@code leastSnr} may be left out. */
    Snr at(Vec3 point, double leastSnr);
  }

  /** For an antenna like this user's. */
  Supplier<Probe> forAntenna(User user);

  /**
   * What this one brings beyond {@link Snr#otherwise}, as a share of each of a server's {@link
   * Snr#aimed}.
   */
  default double[] focusedBeside(CellField server) {
    return new double[0];
  }
}

package org.risplanner.analysis.coverage;

import java.util.function.Supplier;
import org.risplanner.channel.network.Cell;
import org.risplanner.math.Vec3;
import org.risplanner.plan.User;
import org.risplanner.propagation.TraceAccuracy;

/** What one base station brings to each point, as a local mean over the noise. */
interface CellField {
  /**
   * Linear, by stored setting and then by frequency, and with the base station's beam aimed at the
   * point.
   *
   * @param serving with the surfaces as they are if this base station serves the point
   * @param otherwise and if another does
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Snr(double[][] serving, double[][] otherwise) {}

  /** It belongs to one thread. */
  interface Probe {
    /** Paths that cannot bring {@code leastSnr} may be left out. */
    Snr at(Vec3 point, double leastSnr);
  }

  /** For an antenna like this user's. */
  Supplier<Probe> forAntenna(User user);

  /** With every surface aimed at each point. */
  static CellField aimed(Cell cell, TraceAccuracy accuracy, double ricianFactor) {
    AimedRoutes routes = new AimedRoutes(cell, accuracy, ricianFactor);
    return user -> {
      Supplier<SingleUserSnr> shared = SingleUserSnr.of(cell, routes, user);
      return () -> {
        SingleUserSnr own = shared.get();
        return (point, leastSnr) -> {
          SingleUserSnr.Snr snr = own.at(point, leastSnr);
          return new Snr(new double[][] {{snr.withSurfaces()}}, new double[][] {{snr.scattered()}});
        };
      };
    };
  }
}

package org.risplanner.analysis.coverage;

import java.util.function.Supplier;
import org.risplanner.channel.model.LineOfSightModel;
import org.risplanner.channel.model.MultipathModel;
import org.risplanner.channel.model.PropagationModel;
import org.risplanner.channel.network.Cell;
import org.risplanner.math.Vec3;
import org.risplanner.plan.User;

/**
 * The best SNR for one user at a point from one base station, with the surfaces set for that point
 * and without them.
 */
interface SingleUserSnr {
  /**
   * Linear, and each with the base station's beam aimed. With the surfaces set for another signal,
   * they only scatter this one, which gives {@code scattered}. {@code aimed} has the best route
   * that begins at each surface.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Snr(double withSurfaces, double direct, double scattered, double[] aimed) {}

  /** Paths that cannot bring {@code leastSnr} may be left out. */
  Snr at(Vec3 point, double leastSnr);

  /** Gives each thread its own, for an antenna like this user's. */
  static Supplier<SingleUserSnr> of(Cell cell, AimedRoutes routes, User user) {
    PropagationModel model = PropagationModel.of(cell, routes.accuracy);
    SingleUserSnr shared =
        model instanceof MultipathModel traced
            ? new MultipathSnr(cell.plan(), routes, traced.probes(user))
            : null;
    return () ->
        shared != null
            ? shared
            : new LineOfSightSnr(routes, ((LineOfSightModel) model).probes(user));
  }
}

package org.risplanner.analysis.coverage;

import java.util.function.Supplier;
import org.risplanner.channel.model.LineOfSightModel;
import org.risplanner.channel.model.MultipathModel;
import org.risplanner.channel.model.PropagationModel;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;

/** The best SNR for one user at a point, with the surfaces set for that point and without them. */
interface SingleUserSnr {

  /** Linear. */
  record Pair(double withSurfaces, double direct) {}

  Pair at(Vec3 point);

  /** Gives each thread its own, for an antenna like this user's. */
  static Supplier<SingleUserSnr> of(Plan plan, AimedRoutes routes, User user) {
    PropagationModel model = PropagationModel.of(plan, routes.accuracy);
    SingleUserSnr shared =
        model instanceof MultipathModel traced
            ? new MultipathSnr(plan, routes, traced.probes(user))
            : null;
    return () ->
        shared != null
            ? shared
            : new LineOfSightSnr(routes, ((LineOfSightModel) model).probes(user));
  }
}

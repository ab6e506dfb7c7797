package org.risplanner.channel.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.risplanner.channel.link.GeometryCache;
import org.risplanner.channel.link.LinkDefinition;
import org.risplanner.channel.link.LinkStatistics;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.network.Cell;
import org.risplanner.channel.network.RadioLink;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.building.Obstacles;
import org.risplanner.propagation.tracing.PathSolver;

/** How signals travel in one plan's building. Any thread may use it. */
public sealed interface PropagationModel permits LineOfSightModel, MultipathModel {
  /** The mean power at a point in each of several cases. It belongs to one thread. */
  interface Receiver {
    /** Paths that cannot bring {@code leastWatts} may be left out. */
    double[] at(Vec3 point, double leastWatts);
  }

  /** The accuracy counts under the multipath model alone. */
  static PropagationModel of(Plan plan, TraceAccuracy accuracy) {
    return of(plan, accuracy, 1);
  }

  /** For one cell of a network. */
  static PropagationModel of(Cell cell, TraceAccuracy accuracy) {
    return of(cell.plan(), accuracy, cell.stations());
  }

  private static PropagationModel of(Plan plan, TraceAccuracy accuracy, int stations) {
    return switch (plan.model()) {
      case ARTICLE -> new LineOfSightModel.OpenSpace(plan);
      case SITE -> new LineOfSightModel.ThroughWalls(plan, Obstacles.of(plan, stations));
      case MULTIPATH ->
          new MultipathModel(plan, accuracy, PathSolver.of(plan, accuracy, stations), stations);
    };
  }

  /** A link's coefficients at one frequency. */
  LinkDefinition link(RadioLink link, Subcarrier subcarrier);

  /** The mean gain to each of a link's ends. */
  List<LinkGain> gains(RadioLink link);

  /** A link to a surface over all its realizations. */
  LinkStatistics statistics(RadioLink link, Subcarrier subcarrier, GeometryCache cache);

  /**
   * Whether each link's one path has the same phase in every realization, so that routes add as
   * fields.
   */
  boolean hasFixedPhases();

  /**
   * Gives each thread its own function from a point to the mean power there, in watts, for an
   * antenna like this user's. It has a value for each of several cases. A point has no realization
   * of its own, so the last leg's scattering and the phases of its paths count at their mean.
   *
   * @param cases what leaves the base station and then each surface
   */
  Supplier<Receiver> receivedWatts(List<List<Emission>> cases, Subcarrier subcarrier, User user);

  /**
   * Gives each thread its own function from a point to its links, by their source: 0 for the base
   * station, and then each surface. A link is worked out when it is asked for. Direct paths with
   * less than {@code leastGain} for each antenna may be left out.
   */
  Supplier<Function<Vec3, IntFunction<PointLink>>> pointLinks(
      Subcarrier subcarrier, User user, double leastGain);
}

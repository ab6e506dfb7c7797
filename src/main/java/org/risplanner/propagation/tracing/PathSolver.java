package org.risplanner.propagation.tracing;

import org.risplanner.plan.Plan;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.building.Obstacles;

/**
 * Two points in, paths out. Any thread may ask, and the answer depends on the question alone.
 *
 * <p>What is traced from a first end is kept for later questions, so put the end that stays first.
 */
public interface PathSolver {

  PathSet between(Terminal from, Terminal to);

  /**
   * One that does not look for paths below this gain between 0 dBi antennas. It may still return
   * the straight one.
   */
  default PathSolver above(double leastGain) {
    return this;
  }

  /**
   * For a plan's model, walls and frequency. The straight paths of the other models need no
   * accuracy.
   */
  static PathSolver of(Plan plan, TraceAccuracy accuracy) {
    return of(plan, accuracy, 1);
  }

  /**
   * The same in a network of so many base stations, which share the tracer's memory. With more than
   * one, it also gives up weak diffracted paths sooner.
   */
  static PathSolver of(Plan plan, TraceAccuracy accuracy, int stations) {
    return plan.model().isTraced()
        ? new MultipathSolver(
            TracedBuilding.of(plan, stations), accuracy, 0, MultipathSolver.sharing(stations))
        : new StraightPathSolver(Obstacles.of(plan, stations), plan.radio().wavelength());
  }
}

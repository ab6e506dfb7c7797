package org.risplanner.advisor.sizing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.advisor.placement.CandidateSites;
import org.risplanner.advisor.placement.OrientationOptimiser;
import org.risplanner.advisor.search.SearchObjective;
import org.risplanner.analysis.Fidelity;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Method;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.User;
import org.risplanner.task.Task;

/** Measures plans against a target. */
final class TargetCheck {
  private final RateTarget target;
  private final CoverageArea floor;
  private final Throughput throughput;

  /** The plan gives the floor, which stays the same wherever the surfaces go. */
  TargetCheck(Plan plan, RateTarget target) {
    this.target = target;
    floor = new CoverageArea(plan);
    throughput = plan.solver().throughput();
  }

  /** The plan as it must be run to give every user the same rate. */
  Plan prepare(Plan plan) {
    return target.isArea()
        ? plan
        : plan.withSolver(solver -> solver.withMethod(Method.DUAL).withObjective(Objective.MAX_MIN))
            .withLayout(
                layout ->
                    layout
                        .withUsers(layout.users().stream().map(user -> user.withWeight(1)).toList())
                        .withClusters(
                            layout.clusters().stream()
                                .map(cluster -> cluster.withWeight(1))
                                .toList()));
  }

  /** The rate that the target's share gets at least, as the window gives it. */
  double achieved(Plan plan, Task task) {
    return achieved(plan, Fidelity.of(plan), false, task);
  }

  /** The same for a search, on a map that may be coarse. */
  double achieved(Plan plan, Fidelity fidelity, boolean coarse, Task task) {
    return target.isArea()
        ? rate(map(plan, coarse, task).quantile(1 - target.areaShare()))
        : Arrays.stream(Simulation.of(plan, fidelity).averages(task).userRates())
            .min()
            .orElseThrow();
  }

  /**
   * A quantile is flat while too much of the floor is dark, so a search also earns from every cell
   * it lifts.
   */
  SearchObjective objective() {
    if (!target.isArea()) {
      return estimate();
    }
    return (plan, fidelity, task) -> {
      FloorMap map = map(plan, true, task);
      return 0.1 * rate(map.quantile(1 - target.areaShare()))
          + IntStream.range(0, map.cells().count())
              .mapToDouble(map::value)
              .filter(Double::isFinite)
              .map(snr -> Math.min(target.rate(), rate(snr)))
              .average()
              .orElse(0);
    };
  }

  /**
   * Where routes should lead: the users, or the points of the floor that fall short with no
   * surfaces.
   */
  List<User> targets(Plan plan, Task stop) {
    List<User> users = OrientationOptimiser.targets(plan.layout());
    if (!target.isArea()) {
      return users;
    }
    List<User> dark =
        pointsBelowTarget(plan.withoutSurfaces().orElse(plan), true, stop).stream()
            .map(users.get(0).withWeight(1)::withPosition)
            .toList();
    return dark.isEmpty() ? users : CandidateSites.spread(dark, 6);
  }

  /** The spots that fall short, from the worst to the best. */
  List<Vec3> pointsBelowTarget(Plan plan, boolean coarse, Task stop) {
    FloorMap map = map(plan, coarse, stop);
    return IntStream.range(0, map.cells().count())
        .filter(cell -> rate(map.value(cell)) < target.rate())
        .boxed()
        .sorted(Comparator.comparingDouble(map::value))
        .map(map.cells()::centre)
        .toList();
  }

  /**
   * For panels with grouped elements: on a few realizations, or on the whole map, whose worst cells
   * a coarse one misses.
   */
  SearchObjective estimate() {
    return (plan, fidelity, task) -> achieved(plan, fidelity, false, task);
  }

  private FloorMap map(Plan plan, boolean coarse, Task stop) {
    return Coverage.ofSnr(plan).map(floor.cells(coarse ? 24 : Coverage.DEFAULT_CELLS), stop);
  }

  private double rate(double snrDb) {
    return throughput.rate(Decibels.toRatio(snrDb));
  }
}

package org.risplanner.advisor.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.placement.OrientationOptimiser;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.CoverageGrid;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.User;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * Finds where a base station should go when there are no surfaces: the present one moved, or a
 * second one. It keeps its height, and directional antennas are aimed at the users' centre.
 */
public final class BaseStationSearch {
  private static final int CELLS = 24;
  private static final int FINALISTS = 5;

  /** In metres. Nearer than this, the best position would be over one user's head. */
  private static final double FROM_USERS = 2;

  private static final double FROM_WALLS = 0.2;

  private BaseStationSearch() {}

  /**
   * The plan with no surfaces and the base station at its best position, which may be the present
   * one.
   */
  public static Optional<Plan> moved(Plan plan, Task task) {
    Plan bare = plan.withLayout(layout -> layout.withSurfaces(List.of()));
    return QuickRanking.best(
        Stream.concat(
                finalists(bare, false, task).stream(),
                Stream.of(bare.layout().baseStation().position()))
            .map(position -> movedTo(bare, position))
            .toList(),
        task);
  }

  /**
   * The plan with no surfaces and a further base station like its own. Empty if there is no
   * position.
   */
  public static Optional<Plan> second(Plan plan, Task task) {
    Plan bare = plan.withLayout(layout -> layout.withSurfaces(List.of()));
    return QuickRanking.best(
        finalists(bare, true, task).stream()
            .map(
                position ->
                    bare.withLayout(
                        layout ->
                            layout.withBaseStations(
                                Stream.concat(
                                        layout.baseStations().stream(),
                                        Stream.of(
                                            Edits.another(
                                                layout,
                                                movedTo(bare, position).layout().baseStation())))
                                    .toList())))
            .toList(),
        task);
  }

  private static Plan movedTo(Plan plan, Vec3 position) {
    return plan.withBaseStation(station -> station.movedTo(position, plan.layout().usersCentre()));
  }

  /** The best points of a grid by link budget, each user taken alone. */
  private static List<Vec3> finalists(Plan plan, boolean besidePresent, Task task) {
    FarFieldBudget budget = new FarFieldBudget(plan, TraceAccuracy.COARSE);
    BaseStation station = plan.layout().baseStation();
    List<User> users = OrientationOptimiser.targets(plan.layout());
    double transmitSnr = Decibels.toRatio(station.powerDbm() - plan.radio().noiseDbm());
    FarFieldBudget.End present = budget.station();
    double[] already =
        users.stream()
            .mapToDouble(
                user -> besidePresent ? transmitSnr * budget.gain(budget.user(user), present) : 0)
            .toArray();
    Map<Vec3, Double> merits = new LinkedHashMap<>();
    for (Vec3 position : positions(plan)) {
      task.checkRunning();
      FarFieldBudget.End end =
          budget.station(station.movedTo(position, plan.layout().usersCentre()));
      double merit = 0;
      for (int k = 0; k < users.size(); k++) {
        double rate =
            Throughput.SHANNON.rate(
                already[k] + transmitSnr * budget.gain(budget.user(users.get(k)), end));
        merit +=
            users.get(k).weight()
                * (plan.solver().objective().isFair() || plan.layout().hasRequirements()
                    ? -1 / (0.001 + rate)
                    : rate);
      }
      merits.put(position, merit);
    }
    return merits.entrySet().stream()
        .sorted(Map.Entry.<Vec3, Double>comparingByValue().reversed())
        .limit(FINALISTS)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static List<Vec3> positions(Plan plan) {
    CoverageArea area = new CoverageArea(plan);
    CoverageGrid grid = area.cells(CELLS);
    double height = plan.layout().baseStation().position().z();
    List<Vec3> users = RouteEstimator.targets(plan.layout()).stream().map(User::position).toList();
    return IntStream.range(0, grid.count())
        .filter(area.mask(grid))
        .mapToObj(cell -> grid.centre(cell).rounded(1).withZ(height))
        .filter(point -> users.stream().allMatch(user -> user.distanceTo(point) >= FROM_USERS))
        .filter(
            point ->
                plan.activeWalls().stream()
                    .allMatch(
                        wall ->
                            wall.nearest(point, 0).distanceTo(point.withZ(0))
                                >= wall.thickness() / 2 + FROM_WALLS))
        .toList();
  }
}

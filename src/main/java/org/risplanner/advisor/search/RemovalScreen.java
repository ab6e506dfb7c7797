package org.risplanner.advisor.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Control;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/** Picks, by link budgets, the base stations that a plan is likeliest to do without. */
public final class RemovalScreen {
  /** With more that are on, only so many are checked in full. */
  public static final int MOST_CHECKED = 4;

  private RemovalScreen() {}

  /**
   * Their indices, in order: those that the plan misses least, and those whose loss its surfaces
   * make up for most.
   */
  public static List<Integer> likeliest(Plan plan, Task task) {
    Layout layout = plan.layout();
    List<Integer> on = BaseStations.indicesOn(layout);
    if (on.size() <= MOST_CHECKED) {
      return on;
    }
    NetworkEstimate estimate =
        layout.hasRequirements()
            ? new NetworkEstimate(
                plan, SamplePoint.inZones(layout, WeakPlaces.pointCount(layout)), true)
            : NetworkEstimate.ofUsers(plan, RouteEstimator.targets(layout));
    FarFieldBudget budget = new FarFieldBudget(plan, TraceAccuracy.COARSE);
    List<NetworkEstimate.Sender> direct = estimate.senders(budget, task);
    double[] without = merits(estimate, direct);
    double[] with =
        merits(
            estimate,
            estimate.withSurfaces(
                direct,
                budget,
                plan.solver().control() == Control.PER_DRAW ? 0 : PlacementScorer.SPREAD_LOSS_DB));
    return Stream.concat(
            ranked(on.size(), b -> with[b]).limit(MOST_CHECKED / 2),
            ranked(on.size(), b -> 2 * with[b] - without[b]))
        .distinct()
        .limit(MOST_CHECKED)
        .map(on::get)
        .sorted()
        .toList();
  }

  /** With each in turn left out. */
  private static double[] merits(NetworkEstimate estimate, List<NetworkEstimate.Sender> senders) {
    return IntStream.range(0, senders.size())
        .mapToDouble(
            off ->
                estimate.merit(
                    IntStream.range(0, senders.size())
                        .filter(b -> b != off)
                        .mapToObj(senders::get)
                        .toList()))
        .toArray();
  }

  private static Stream<Integer> ranked(int count, ToDoubleFunction<Integer> merit) {
    return IntStream.range(0, count).boxed().sorted(Comparator.comparingDouble(merit).reversed());
  }
}

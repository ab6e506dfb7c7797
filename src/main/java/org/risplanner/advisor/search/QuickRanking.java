package org.risplanner.advisor.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risplanner.analysis.Fidelity;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/** Picks the best of a few whole plans, on a few realizations at the carrier. */
final class QuickRanking {
  private static final int REALIZATIONS = 6;

  private QuickRanking() {}

  /** Empty if there are none. */
  static Optional<Plan> best(List<Plan> plans, SearchObjective objective, Task task) {
    List<Double> scores =
        task.quiet()
            .withOwnCache()
            .all(plans.size(), (i, stop) -> score(plans.get(i), objective, stop));
    return IntStream.range(0, scores.size())
        .boxed()
        .max(Comparator.comparingDouble(scores::get))
        .map(plans::get);
  }

  private static double score(Plan plan, SearchObjective objective, Task task) {
    Plan fast = plan.withSolver(solver -> solver.withMethod(Method.DUAL));
    return objective.value(
        fast,
        SearchObjective.trial(
            Fidelity.of(fast).atMostSubcarriers(1).withStarts(2),
            plan.isRandom() ? REALIZATIONS : 1),
        task);
  }
}

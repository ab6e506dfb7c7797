package org.risplanner.advisor.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.risplanner.analysis.Fidelity;
import org.risplanner.analysis.Simulation;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/** Picks the best of a few whole plans, on a few realizations at the carrier. */
final class QuickRanking {
  private static final int REALIZATIONS = 6;

  private QuickRanking() {}

  /** Empty if there are none. */
  static Optional<Plan> best(List<Plan> plans, Task task) {
    return best(plans, QuickRanking::trial, task);
  }

  static <T> Optional<T> best(List<T> choices, Function<T, Simulation> trial, Task task) {
    List<Double> scores =
        task.quiet()
            .withOwnCache()
            .all(
                choices.size(), (i, stop) -> SearchObjective.of(trial.apply(choices.get(i)), stop));
    return IntStream.range(0, scores.size())
        .boxed()
        .max(Comparator.comparingDouble(scores::get))
        .map(choices::get);
  }

  static Simulation trial(Plan plan) {
    Plan fast = plan.withSolver(solver -> solver.withMethod(Method.DUAL));
    return Simulation.of(
        fast,
        SearchObjective.trial(
            Fidelity.of(fast).atMostSubcarriers(1).withStarts(2),
            plan.isRandom() ? REALIZATIONS : 1));
  }
}

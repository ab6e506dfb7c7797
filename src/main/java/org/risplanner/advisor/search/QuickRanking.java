package org.risplanner.advisor.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/** Picks the best of a few whole plans, on a few realizations at the carrier. */
final class QuickRanking {
  private static final int REALIZATIONS = 6;

  private QuickRanking() {}

  /** Empty if there are none, or after a stop. */
  static Optional<Plan> best(List<Plan> plans, Task task) {
    return best(plans, task, (plan, stop) -> SearchObjective.OBJECTIVE.value(quick(plan), stop));
  }

  static <T> Optional<T> best(List<T> choices, Task task, BiFunction<T, Task, Double> score) {
    List<Double> scores = task.map(choices, score);
    return task.stopped()
        ? Optional.empty()
        : IntStream.range(0, scores.size())
            .boxed()
            .max(Comparator.comparingDouble(scores::get))
            .map(choices::get);
  }

  static Plan quick(Plan plan) {
    return plan.withRadio(radio -> radio.withSubcarriers(1))
        .withSolver(solver -> solver.withMethod(Method.DUAL).withStarts(2))
        .withSampling(sampling -> sampling.withRealizations(plan.isRandom() ? REALIZATIONS : 1));
  }
}

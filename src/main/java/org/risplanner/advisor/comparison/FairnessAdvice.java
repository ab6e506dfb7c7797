package org.risplanner.advisor.comparison;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Fidelity;
import org.risplanner.analysis.Simulation;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/** Finds out whether a fair objective would serve someone whom the sum rate leaves out. */
public final class FairnessAdvice {
  private static final int MOST_REALIZATIONS = 8;

  private FairnessAdvice() {}

  /**
   * The user who is left out most often among those that proportional fairness would serve. Empty
   * if there is none.
   */
  public static OptionalInt userHelped(Evaluation result, Task task) {
    Averages greedy = result.averages();
    if (result.plan().solver().objective() != Objective.SUM_RATE
        || !result.plan().solver().plugin().isEmpty()
        || IntStream.range(0, greedy.users()).allMatch(k -> greedy.unservedShare(k) == 0)) {
      return OptionalInt.empty();
    }
    Plan fair =
        result
            .plan()
            .withSolver(solver -> solver.withFastMethod().withObjective(Objective.PROPORTIONAL));
    Averages shared =
        Simulation.of(
                fair,
                Fidelity.of(fair).withRealizations(Math.min(MOST_REALIZATIONS, greedy.draws())))
            .averages(task);
    return IntStream.range(0, greedy.users())
        .filter(
            k ->
                !ServiceLevel.isNothing(shared.userRate(k))
                    && shared.unservedShare(k) < greedy.unservedShare(k) / 2)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -greedy.unservedShare(k)))
        .mapToInt(k -> k)
        .findFirst();
  }
}

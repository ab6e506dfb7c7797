package org.risplanner.plan;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What makes a plan a lesson.
 *
 * @param task something to try
 * @param conclusion shown once every check holds
 * @param answer parameters to set, in order, that do the task
 * @param objective one that the answer switches to
 */
public record Lesson(
    String text,
    String task,
    String conclusion,
    List<Check> checks,
    List<Setting> answer,
    @Nullable Objective objective) {
  public Lesson {
    checks = List.copyOf(checks);
    answer = List.copyOf(answer);
    Range.counting(0, 8).check("The number of checks", checks.size());
  }

  /** A result or a parameter that must lie between two ends, either of which may be infinite. */
  public record Check(String label, String value, double atLeast, double atMost) {}

  /** A parameter's name and value. */
  public record Setting(String name, double value) {}

  public boolean hasAnswer() {
    return !answer.isEmpty() || objective != null;
  }

  /** The plan with the lesson's answer applied. */
  public Plan answered(Plan plan) {
    Plan changed =
        objective == null
            ? plan
            : plan.withSolver(solver -> solver.withObjective(Objects.requireNonNull(objective)));
    for (Setting setting : answer) {
      changed = Parameters.named(changed, setting.name()).set(changed, setting.value());
    }
    return changed;
  }
}

package org.risplanner.analysis.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.Workload;
import org.risplanner.beamforming.Rates;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Parameter;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/** A study of one parameter of any plan. */
public final class Sweep {
  private static final int MOST_POINTS = 500;

  /** At most so many points are checked for warnings. */
  private static final int MOST_CHECKED = 9;

  private Sweep() {}

  /**
   * The plan's own warnings, and then each further kind with the first value at which it was met.
   */
  public static List<String> warnings(
      Plan plan, Parameter parameter, double from, double to, double step, Task task) {
    List<String> warnings = new ArrayList<>(Evaluator.warnings(plan, task));
    UnaryOperator<String> kind = warning -> warning.replaceAll("[\\d.+−-]+ (dB|m|links)", "");
    Set<String> kinds = warnings.stream().map(kind).collect(Collectors.toCollection(HashSet::new));
    List<Double> values = Study.steps(from, to, step);
    IntStream.range(0, MOST_CHECKED)
        .mapToObj(i -> values.get(i * (values.size() - 1) / (MOST_CHECKED - 1)))
        .distinct()
        .forEach(
            value ->
                Evaluator.warnings(parameter.set(plan, value), task).stream()
                    .filter(warning -> kinds.add(kind.apply(warning)))
                    .forEach(
                        warning ->
                            warnings.add(
                                "At "
                                    + parameter.name()
                                    + " = "
                                    + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                                    + ": "
                                    + warning)));
    return warnings;
  }

  /**
   * Refuses, before any work, a value that the plan cannot take. With nothing random in it, it
   * takes one realization.
   */
  public static Study of(Plan plan, Parameter parameter, double from, double to, double step) {
    double count = (to - from) / step;
    if (!Double.isFinite(step) || !(count >= 0 && count < MOST_POINTS)) {
      throw new InputException(
          "The step must lead from the first value to the last in fewer than "
              + MOST_POINTS
              + " steps.");
    }
    List<Double> xs = Study.steps(from, to, step);
    DoubleFunction<Plan> planAt = value -> parameter.set(plan, value);
    List<Series> series = new ArrayList<>(List.of(Series.ofRates("", "Sum rate", xs, planAt)));
    Objective objective = plan.solver().objective();
    Chart frame =
        Study.frame(
            plan.name().isBlank() ? "Sweep" : plan.name(),
            new Chart.Axis(parameter.axisLabel(), false));
    if (objective.isFair()) {
      series.add(
          Series.of(
              "",
              objective == Objective.MAX_MIN ? "Least rate" : "Geometric mean rate",
              xs,
              planAt,
              Rates::objective));
      frame =
          new Chart(
              frame.title(), frame.across(), new Chart.Axis("Rate (bit/s/Hz)", false), List.of());
    }
    Plan largest =
        xs.stream()
            .map(planAt::apply)
            .max(Comparator.comparingLong(Plan::coefficients))
            .orElseThrow();
    return new Study(
        "sweep",
        frame,
        series,
        xs.stream().map(planAt::apply).anyMatch(Plan::isRandom) ? Integer.MAX_VALUE : 1,
        threads -> Workload.threadsThatFit(largest, threads));
  }
}

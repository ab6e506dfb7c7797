package org.risplanner.analysis.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.risplanner.analysis.Batch;
import org.risplanner.beamforming.Rates;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Parameter;
import org.risplanner.plan.Plan;

/** A study of one parameter of any plan. */
public final class Sweep {
  private static final int MOST_POINTS = 500;

  private Sweep() {}

  /**
   * Refuses, before any work, a value that the plan cannot take. With nothing random in it, it
   * takes one draw.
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
    if (objective != Objective.SUM_RATE) {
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
        threads -> Batch.of(largest).threadsThatFit(threads));
  }
}

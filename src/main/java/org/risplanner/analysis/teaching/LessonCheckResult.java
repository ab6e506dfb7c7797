package org.risplanner.analysis.teaching;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.beamforming.Solution;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Lesson;
import org.risplanner.plan.Parameters;

/**
 * How a result fares in one of a lesson's checks.
 *
 * @param value empty if the result does not have it
 * @param problem why not, if the check names nothing in this plan
 */
public record LessonCheckResult(Lesson.Check check, OptionalDouble value, String problem) {
  /** {@code zones} are the result's, or null while they are not known. */
  public static LessonCheckResult of(
      Lesson.Check check, Evaluation result, @Nullable ZoneCheck zones) {
    try {
      double value = measure(check.value(), result, zones);
      return new LessonCheckResult(
          check, Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value), "");
    } catch (InputException unknown) {
      return new LessonCheckResult(
          check,
          OptionalDouble.empty(),
          "\""
              + check.value()
              + "\" is not sumRate, leastRate, sinrDb, coveredPercent, algorithmOnePercent or a parameter of this plan.");
    }
  }

  private static double measure(String name, Evaluation result, @Nullable ZoneCheck zones) {
    Averages averages = result.averages();
    Solution baseline = result.baseline();
    return switch (name) {
      case "sumRate" -> averages.sumRate().mean();
      case "leastRate" ->
          IntStream.range(0, averages.users()).mapToDouble(averages::userRate).min().orElseThrow();
      case "coveredPercent" -> zones == null ? Double.NaN : 100 * zones.share();
      case "sinrDb" -> averages.userSinrDb(0);
      case "algorithmOnePercent" ->
          baseline == null
              ? Double.NaN
              : 100 * baseline.rates().sumRate() / result.first().solution().rates().sumRate();
      default -> Parameters.named(result.plan(), name).read().applyAsDouble(result.plan());
    };
  }

  public boolean holds() {
    return value.stream().anyMatch(now -> now >= check.atLeast() && now <= check.atMost());
  }
}

package org.risplanner.cli.advice;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.risplanner.cli.options.Given;
import org.risplanner.cli.options.PlanCommand;
import org.risplanner.cli.options.RealizationOptions;
import org.risplanner.cli.options.SolverOptions;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.Rules;
import org.risplanner.task.Task;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that searches within the plan's rules, which its options override. */
abstract class AdviceCommand extends PlanCommand {

  @Option(
      names = "--elements",
      paramLabel = "N",
      description = "The element budget. Default: as many as now.")
  @Nullable Integer elements;

  @Option(
      names = "--surfaces",
      paramLabel = "L|MIN:MAX",
      description = "How many surfaces there may be. Default: as many as now.")
  @Nullable String count;

  @Option(
      names = "--fixing",
      paramLabel = "NAME",
      description =
          "flat (on a mountable wall), bracket (near one, at any angle), anywhere or auto (the default).")
  @Nullable String fixing;

  @Option(
      names = "--heights",
      paramLabel = "Z|MIN:MAX",
      description = "Mounting heights in metres. Default: those the surfaces have now.")
  @Nullable String heights;

  @Option(
      names = "--clearance",
      paramLabel = "M",
      description = "The least distance from antennas and other surfaces, in metres. Default: 1.")
  @Nullable Double clearance;

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin RealizationOptions realizations = new RealizationOptions();

  Plan plan() {
    return solver
        .applyTo(readPlan(file))
        .withSampling(realizations::applyTo)
        .withAttachments(old -> old.withRules(override(old.rules())));
  }

  private Rules override(Rules given) {
    return new Rules(
        Given.or("--elements", elements, Limits.TOTAL_ELEMENTS, given.elements()),
        count == null ? given.count() : span("--surfaces", count, Limits.SURFACES),
        Given.or("--fixing", fixing, given.fixing()),
        heights == null ? given.heights() : span("--heights", heights, Limits.COORDINATE),
        Given.or("--clearance", clearance, Limits.CLEARANCE, given.clearance()));
  }

  private static Rules.Span span(String option, String text, Range range) {
    if (!text.matches("-?\\d+(\\.\\d+)?(:-?\\d+(\\.\\d+)?)?")) {
      throw range.refusal(option + ", as one number or MIN:MAX,", "\"" + text + "\"");
    }
    double[] ends =
        Arrays.stream(text.split(":"))
            .mapToDouble(end -> range.check(option, Double.parseDouble(end)))
            .toArray();
    return new Rules.Span(ends[0], ends[ends.length - 1]);
  }

  Task task() {
    return task(realizations.threads());
  }
}

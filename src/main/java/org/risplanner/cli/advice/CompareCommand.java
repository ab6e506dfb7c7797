package org.risplanner.cli.advice;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.advisor.comparison.Verdict;
import org.risplanner.analysis.Evaluator;
import org.risplanner.io.files.Json;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.AdviceTables;
import org.risplanner.report.text.VerdictText;
import org.risplanner.task.Task;
import picocli.CommandLine.Command;

/** The command {@code compare}. */
@Command(
    name = "compare",
    description =
        "Sets a plan beside its alternatives, no surfaces, one surface, metal plates and other base stations.",
    sortOptions = false)
public final class CompareCommand extends AdviceCommand {
  @Override
  public void run() {
    Plan plan = plan();
    warnAbout(plan);
    plan.attachments().alternatives().forEach(each -> warnAbout(plan, each));
    PlanComparison comparison = PlanComparison.of(plan, task().part(0, 0.8));
    Verdict verdict = Verdict.of(plan, task().part(0.8, 1));
    ObjectNode root =
        Json.object()
            .put("objective", comparison.objective().key())
            .put("verdict", VerdictText.of(verdict, plan));
    comparison
        .entries()
        .forEach(
            entry ->
                root.withArrayProperty("alternatives")
                    .addObject()
                    .put("name", entry.equipment().name())
                    .put("sumRate", entry.sumRate().mean())
                    .put("objectiveValue", entry.objectiveValue())
                    .put("usersServed", entry.served())
                    .put("fifthPercentileRate", entry.lowRate())
                    .put("coverage", entry.covered())
                    .put("panels", entry.equipment().surfaces().size())
                    .put("elements", entry.elements())
                    .put(
                        "cost",
                        entry.cost(plan.attachments().prices(), plan.layout().baseStation())));
    if (json) {
      printJson(root);
    } else {
      out()
          .print(
              VerdictText.of(verdict, plan)
                  + "\n\n"
                  + AdviceTables.basis(comparison.objective())
                  + AdviceTables.otherRemedies(plan)
                  + "\n\n"
                  + AdviceTables.comparison(comparison, plan).text());
    }
  }

  private void warnAbout(Plan plan, Alternative alternative) {
    if (!alternative.surfaces().isEmpty() || plan.links() == LinkSet.ALL) {
      warn(
          Evaluator.warnings(alternative.applyTo(plan), Task.on(1)).stream()
              .filter(warning -> !hasWarned(warning))
              .map(warning -> "In " + alternative.name() + ": " + warning)
              .toList());
    }
  }
}

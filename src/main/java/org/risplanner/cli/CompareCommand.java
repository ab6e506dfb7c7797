package org.risplanner.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.risplanner.advisor.Comparison;
import org.risplanner.io.Json;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.report.AdviceTables;
import picocli.CommandLine.Command;

@Command(
    name = "compare",
    description = "Sets a plan beside its alternatives, no surfaces, and the best single surface.",
    sortOptions = false)
final class CompareCommand extends AdviceCommand {
  @Override
  public void run() {
    Plan plan = plan();
    Comparison comparison = Comparison.of(plan, work("compare")).orElseThrow();
    ObjectNode root = Json.object();
    comparison
        .entries()
        .forEach(
            entry ->
                root.withArrayProperty("alternatives")
                    .addObject()
                    .put("name", entry.equipment().name())
                    .put("sumRate", entry.sumRate().mean())
                    .put("fifthPercentileRate", entry.lowRate())
                    .put("coverage", entry.covered())
                    .put("panels", entry.equipment().surfaces().size())
                    .put(
                        "elements",
                        entry.equipment().surfaces().stream().mapToInt(Surface::elements).sum()));
    out().print(json ? Json.print(root) : AdviceTables.comparison(comparison, plan.radio()).text());
  }
}

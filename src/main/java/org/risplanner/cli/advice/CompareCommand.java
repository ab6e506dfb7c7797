package org.risplanner.cli.advice;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.advisor.comparison.StationLoss;
import org.risplanner.advisor.comparison.Verdict;
import org.risplanner.io.files.Json;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.AdviceTables;
import org.risplanner.report.text.StationLossText;
import org.risplanner.report.text.VerdictText;
import picocli.CommandLine.Command;

/** The command {@code compare}. */
@Command(
    name = "compare",
    description =
        "Sets a plan beside its alternatives, no surfaces, one surface, metal plates and other base stations, and says which base station its surfaces can replace.")
public final class CompareCommand extends AdviceCommand {
  @Override
  public void run() {
    Plan plan = plan();
    warnAbout(plan);
    for (Alternative each : plan.attachments().alternatives()) {
      if (!each.surfaces().isEmpty() || plan.links() == LinkSet.ALL) {
        warnAbout(each.applyTo(plan), each.name());
      }
    }
    PlanComparison comparison = PlanComparison.of(plan, task().part(0, 0.8));
    Verdict judged = Verdict.of(plan, task().part(0.8, 1));
    String verdict = VerdictText.of(judged, plan);
    if (!json) {
      print(verdict + "\n\n");
      print(AdviceTables.basis(comparison.objective()) + AdviceTables.otherRemedies(plan) + "\n\n");
      print(AdviceTables.comparison(comparison, plan).text());
      return;
    }
    ObjectNode root =
        Json.object().put("objective", comparison.objective().key()).put("verdict", verdict);
    for (PlanComparison.Entry entry : comparison.entries()) {
      ObjectNode row =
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
              .put("cost", entry.cost(plan))
              .put("role", entry.role().key())
              .put("baseStations", entry.baseStations());
      if (plan.layout().hasRequirements()) {
        row.put("passes", entry.zones().passes());
      }
    }
    StationLoss outage = judged.outage();
    if (outage != null) {
      describe(root.putObject("switchedOff"), outage, plan)
          .put("answer", StationLossText.outage(outage, plan));
    }
    if (!judged.removals().isEmpty()) {
      ObjectNode replacement =
          root.putObject("replacement").put("answer", StationLossText.replacement(judged, plan));
      judged
          .removals()
          .forEach(
              loss -> describe(replacement.withArrayProperty("checked").addObject(), loss, plan));
    }
    printJson(root);
  }

  private static ObjectNode describe(ObjectNode node, StationLoss loss, Plan plan) {
    loss.stations()
        .forEach(
            b -> node.withArrayProperty("baseStations").add(BaseStations.name(plan.layout(), b)));
    return node.put("outcome", loss.outcome(plan).name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .put("allOn", loss.whole().figure(plan))
        .put("withoutSurfaces", loss.bare().figure(plan))
        .put("withSurfaces", loss.with().figure(plan));
  }
}

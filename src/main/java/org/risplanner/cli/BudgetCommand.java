package org.risplanner.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.budget.LinkBudget;
import org.risplanner.cli.options.PhasesOption;
import org.risplanner.cli.options.PlanCommand;
import org.risplanner.cli.options.RealizationOptions;
import org.risplanner.cli.options.SolverOptions;
import org.risplanner.io.files.Json;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.BudgetTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "budget",
    description = "Prints each user's link budget, and its rate with and without the surfaces.")
final class BudgetCommand extends PlanCommand {

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin PhasesOption phases = new PhasesOption();
  @Mixin RealizationOptions realizations = new RealizationOptions();

  @Override
  public void run() {
    Plan plan = plan(solver, phases, realizations);
    Evaluation result = Simulation.of(plan).evaluate(task(realizations.threads()).part(0, 0.85));
    LinkBudget budget = LinkBudget.of(result, task(realizations.threads()).part(0.85, 1));
    warn(result.first().warnings());
    if (json) {
      printJson(json(plan, budget));
      return;
    }
    println(BudgetTables.basis(budget, plan) + "\n");
    println(BudgetTables.gains(budget, plan.radio()).text());
    println(BudgetTables.paths(budget, plan).text());
    println(BudgetTables.RECEPTIONS + "\n");
    print(BudgetTables.receptions(budget, plan).text());
    if (!budget.interference().isEmpty()) {
      print(
          "\n"
              + BudgetTables.INTERFERENCE
              + "\n\n"
              + BudgetTables.interference(budget, plan).text());
    }
    if (!budget.legs().isEmpty()) {
      print("\n" + BudgetTables.legs(budget, plan).text());
    }
  }

  private static ObjectNode json(Plan plan, LinkBudget budget) {
    ObjectNode root =
        Json.object()
            .put("objective", plan.solver().objective().key())
            .put("cooperation", plan.solver().cooperation().key())
            .put("usersServed", budget.servedWith())
            .put("usersServedWithout", budget.servedWithout());
    for (LinkBudget.Gain gain : budget.gains()) {
      LinkBudget.Reception first = budget.receptions().get(gain.user());
      ObjectNode entry =
          root.withArrayProperty("users")
              .addObject()
              .put("rate", gain.with())
              .put("rateWithout", gain.without())
              .put("powerDbm", gain.powerDbm())
              .putObject("firstRealization")
              .put("signalDbm", first.signalDbm())
              .put("interferenceAndNoiseDbm", first.interferenceAndNoiseDbm())
              .put("effectiveSinrDb", first.sinrDb())
              .put("airtime", first.airtime())
              .put("rate", first.rate())
              .put("baseStation", first.station() + 1);
      ArrayNode others = entry.putArray("interference");
      for (LinkBudget.Interference each : budget.interference()) {
        if (each.user() == gain.user()) {
          others
              .addObject()
              .put("baseStation", each.station() + 1)
              .put("sentDbm", each.sentDbm())
              .put("directDbm", each.directDbm())
              .put("reflectedDbm", each.reflectedDbm())
              .put("totalDbm", each.totalDbm());
        }
      }
    }
    return root;
  }
}

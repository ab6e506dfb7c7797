package org.risplanner.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.budget.LinkBudget;
import org.risplanner.cli.options.PhasesOption;
import org.risplanner.cli.options.RealizationOptions;
import org.risplanner.cli.options.SolverOptions;
import org.risplanner.cli.options.Subcommand;
import org.risplanner.io.files.Json;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.BudgetTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "budget",
    description = "Prints each user's link budget, and its rate with and without the surfaces.",
    sortOptions = false)
final class BudgetCommand extends Subcommand {
  @Parameters(paramLabel = "PLAN", description = "A plan.")
  Path file = Path.of("");

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin PhasesOption phases = new PhasesOption();
  @Mixin RealizationOptions realizations = new RealizationOptions();

  @Override
  public void run() {
    Plan plan =
        phases
            .applyTo(solver.applyTo(readPlan(file)), this::warn)
            .withSampling(realizations::applyTo);
    Evaluation result = Simulation.of(plan).evaluate(task(realizations.threads()).part(0, 0.85));
    LinkBudget budget = LinkBudget.of(result, task(realizations.threads()).part(0.85, 1));
    warn(result.first().warnings());
    if (json) {
      printJson(json(plan, budget));
      return;
    }
    out().println(BudgetTables.basis(budget, plan) + "\n");
    out().println(BudgetTables.gains(budget, plan.radio()).text());
    out().print(BudgetTables.paths(budget).text());
    if (!budget.legs().isEmpty()) {
      out().print("\n" + BudgetTables.legs(budget).text());
    }
  }

  private static ObjectNode json(Plan plan, LinkBudget budget) {
    ObjectNode root =
        Json.object()
            .put("objective", plan.solver().objective().key())
            .put("usersServed", budget.servedWith())
            .put("usersServedWithout", budget.servedWithout());
    budget
        .gains()
        .forEach(
            gain ->
                root.withArrayProperty("users")
                    .addObject()
                    .put("rate", gain.with())
                    .put("rateWithout", gain.without())
                    .put("powerDbm", gain.powerDbm()));
    return root;
  }
}

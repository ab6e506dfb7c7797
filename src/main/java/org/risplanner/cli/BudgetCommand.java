package org.risplanner.cli;

import java.nio.file.Path;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.LinkBudget;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.plan.Plan;
import org.risplanner.report.BudgetTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "budget",
    description = "Prints each user's link budget, and its rate with and without the surfaces.",
    sortOptions = false)
final class BudgetCommand extends Subcommand {
  @Parameters(paramLabel = "PLAN", description = "A plan.")
  Path file = Path.of("");

  @Mixin DrawOptions draws = new DrawOptions();

  @Override
  public void run() {
    Plan plan = readPlan(file).withSampling(draws::applyTo);
    LinkBudget budget =
        LinkBudget.of(
                Evaluator.evaluate(plan, draws.threads()), draws.threads(), Cancellation.NEVER)
            .orElseThrow();
    out().println(BudgetTables.gains(budget, plan.radio()).text());
    out().print(BudgetTables.paths(budget).text());
    if (!budget.legs().isEmpty()) {
      out().print("\n" + BudgetTables.legs(budget).text());
    }
  }
}

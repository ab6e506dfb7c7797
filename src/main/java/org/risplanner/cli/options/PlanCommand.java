package org.risplanner.cli.options;

import java.nio.file.Path;
import org.risplanner.plan.Plan;
import picocli.CommandLine.Parameters;

/** A command whose first parameter is a plan. */
public abstract class PlanCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "PLAN", description = "A plan.")
  protected Path file = Path.of("");

  /** The plan as the options change it. */
  protected Plan plan(SolverOptions solver, PhasesOption phases, RealizationOptions realizations) {
    phases.checkWith(solver);
    Plan plan = solver.applyTo(readPlan(file));
    return phases.applyTo(plan, this::warn).withSampling(realizations::applyTo);
  }
}

package org.risplanner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.risplanner.analysis.montecarlo.MonteCarloRun;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.beamforming.Solution;
import org.risplanner.io.exchange.DeploymentExport;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Writes the phases, the precoder, the results and panel patterns.",
    sortOptions = false)
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "PLAN", description = "A plan.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the files.")
  Path folder = Path.of("");

  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin RealizationOptions realizations = new RealizationOptions();

  @Override
  public void run() {
    Plan plan = solver.applyTo(readPlan(file)).withSampling(realizations::applyTo);
    AtomicFiles.folder(folder);
    ProgressLine progress = new ProgressLine(err());
    List<Solution> solutions = new ArrayList<>();
    warn(
        MonteCarloRun.of(plan)
            .solve(
                realizations.threads(),
                Cancellation.NEVER,
                solutions::add,
                soFar -> progress.show(solutions.size(), plan.realizations(), "export"))
            .orElseThrow()
            .first()
            .warnings());
    DeploymentExport.write(plan, solutions, folder).forEach(out()::println);
  }
}

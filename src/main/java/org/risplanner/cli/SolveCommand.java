package org.risplanner.cli;

import java.nio.file.Path;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Evaluator;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.io.PlanFiles;
import org.risplanner.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solves a plan and prints its rates.", sortOptions = false)
final class SolveCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A plan.")
  Path file = Path.of("");

  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin DrawOptions draws = new DrawOptions();

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public void run() {
    Plan plan = solver.applyTo(PlanFiles.read(file)).withSampling(draws::applyTo);
    ProgressLine progress = new ProgressLine(err());
    Evaluation evaluation =
        Evaluator.evaluate(
                plan,
                draws.threads(),
                Cancellation.NEVER,
                soFar -> progress.show(soFar.averages().draws(), plan.realizations(), "draws"))
            .orElseThrow();
    Summary summary =
        new Summary(
            plan.solver(),
            plan.sampling().seed(),
            evaluation.first(),
            evaluation.averages(),
            evaluation.seconds());
    evaluation.first().warnings().forEach(warning -> err().println("warning: " + warning));
    out().print(json ? summary.json() : summary.text());
  }
}

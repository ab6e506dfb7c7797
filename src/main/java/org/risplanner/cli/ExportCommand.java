package org.risplanner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Simulation;
import org.risplanner.beamforming.Solution;
import org.risplanner.cli.options.PhasesOption;
import org.risplanner.cli.options.PlanCommand;
import org.risplanner.cli.options.RealizationOptions;
import org.risplanner.cli.options.SolverOptions;
import org.risplanner.io.exchange.DeploymentExport;
import org.risplanner.io.wifi.OpenIntentExport;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Writes the phases, the precoder, the results and panel patterns.")
final class ExportCommand extends PlanCommand {

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the files.")
  Path folder = Path.of("");

  @Option(
      names = "--openintent",
      description =
          "Writes the building, the base station and the surfaces' positions as an OpenIntent archive instead. --out is then a .zip file.")
  boolean openIntent;

  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin PhasesOption phases = new PhasesOption();
  @Mixin RealizationOptions realizations = new RealizationOptions();

  @Override
  protected boolean writesFolder() {
    return !openIntent;
  }

  @Override
  public void run() {
    if (openIntent) {
      ending(folder, "zip");
      checkOutput(folder, file);
      Vec3 origin = OpenIntentExport.write(readPlan(file), folder);
      if (!origin.equals(Vec3.ZERO)) {
        warn(
            AdviceText.format(
                "The file's origin is the plan's point (%.2f, %.2f) m.", origin.x(), origin.y()));
      }
      println(folder);
      return;
    }
    Plan plan = plan(solver, phases, realizations);
    DeploymentExport.check(folder);

    List<Solution> solutions = new ArrayList<>();
    warn(
        Simulation.of(plan).solve(task(realizations.threads()), solutions::add).first().warnings());
    DeploymentExport.write(plan, solutions, folder).forEach(this::println);
  }
}

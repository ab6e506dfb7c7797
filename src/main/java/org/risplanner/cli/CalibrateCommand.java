package org.risplanner.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.measurement.Calibration;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.json.Json;
import org.risplanner.io.tables.ImportTables;
import org.risplanner.plan.Plan;
import org.risplanner.report.CalibrationChart;
import org.risplanner.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "calibrate",
    description = "Fits a panel's loss to measured path gains.",
    sortOptions = false)
final class CalibrateCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PLAN",
      description =
          "Gives the panel, the frequency and the antennas' gains. See the example openris.")
  Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "CSV",
      description = "Columns tx_x, tx_y, tx_z, rx_x, rx_y, rx_z and path_gain_db.")
  Path table = Path.of("");

  @Option(
      names = "--surface",
      paramLabel = "N",
      description = "The surface that was measured. Default: 1.")
  int surface = 1;

  @Option(
      names = "--out",
      paramLabel = "PLAN2",
      description = "Writes the plan with the fitted loss.")
  @Nullable Path target;

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public void run() {
    Plan plan = readPlan(file);
    Calibration fit =
        Calibration.fit(
            plan,
            surface - 1,
            ImportTables.readMeasurements(table, warning -> warn(List.of(warning))));
    warnAbout(plan);
    if (target != null) {
      checkOutput(target, table);
      PlanFiles.write(fit.applyTo(plan, surface - 1), target);
    }
    if (json) {
      ObjectNode root = Json.object().put("lossDb", fit.lossDb()).put("rmsDb", fit.rmsDb());
      root.set(
          "residualsDb",
          Json.array(fit.points().stream().mapToDouble(Calibration.Point::residualDb).toArray()));
      printJson(root);
      return;
    }
    out().println(CalibrationChart.of(fit).title() + "\n");
    out()
        .print(
            new Table(
                    List.of("Row", "Measured (dB)", "Model (dB)", "Residual (dB)"),
                    fit.points().stream()
                        .map(
                            point ->
                                List.of(
                                    String.valueOf(point.measurement().row()),
                                    Table.figure(point.measurement().gainDb(), 2),
                                    Table.figure(point.modelDb(), 2),
                                    Table.figure(point.residualDb(), 2)))
                        .toList())
                .text());
  }
}

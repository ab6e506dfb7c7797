package org.risplanner.cli.site;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.measurement.Calibration;
import org.risplanner.analysis.measurement.PathGainPrediction;
import org.risplanner.analysis.measurement.WallCalibration;
import org.risplanner.cli.options.Subcommand;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.files.Json;
import org.risplanner.io.tables.ImportTables;
import org.risplanner.io.tables.SurveyTables;
import org.risplanner.plan.Environment;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SurveyResult;
import org.risplanner.report.drawing.CalibrationChart;
import org.risplanner.report.text.CalibrationText;
import org.risplanner.report.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code calibrate}. */
@Command(
    name = "calibrate",
    description = "Fits the building to a survey, or a panel's loss to measured path gains.",
    sortOptions = false)
public final class CalibrateCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PLAN",
      description =
          "Gives the panel, the frequency and the antennas' gains. See the example openris.")
  Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "CSV",
      description =
          "Columns tx_x, tx_y, tx_z, rx_x, rx_y, rx_z and path_gain_db. With --walls also x, y and a level in dBm, measured from the base station.")
  Path table = Path.of("");

  @Option(
      names = "--walls",
      description =
          "Fits the materials' losses, the clutter loss and an offset to a survey made with no surfaces.")
  boolean walls;

  @Option(
      names = "--surface",
      paramLabel = "N",
      description = "The surface that was measured. Default: 1.")
  int surface = 1;

  @Option(names = "--out", paramLabel = "PLAN2", description = "Writes the plan with the fit.")
  @Nullable Path target;

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public void run() {
    Plan plan = readPlan(file);
    if (target != null) {
      checkOutput(target, table);
    }
    if (walls) {
      fitWalls(plan);
    } else {
      fitPanel(plan);
    }
  }

  private void fitWalls(Plan plan) {

    WallCalibration fit =
        WallCalibration.fit(
            plan,
            String.valueOf(table.getFileName()),
            SurveyTables.read(table, plan, this::warn),
            task(Runtime.getRuntime().availableProcessors()));
    warn(fit.warnings());
    warnAbout(fit.plan());
    if (target != null) {
      PlanFiles.write(fit.plan(), target);
    }
    if (json) {
      Environment environment = fit.plan().environment();
      ObjectNode root =
          Json.object()
              .put("rmsBeforeDb", fit.survey().rmsBeforeDb())
              .put("rmsDb", fit.survey().rmsDb())
              .put("heldOutRmsDb", fit.survey().heldOutRmsDb())
              .put("clutterDbPerMetre", environment.clutterDbPerMetre())
              .put("offsetDb", environment.offsetDb());
      environment.extraLossDb().forEach(root.putObject("extraLossDb")::put);
      root.set(
          "rows",
          Json.array(fit.pairs().stream().mapToDouble(PathGainPrediction.Pair::row).toArray()));
      root.set(
          "residualsDb",
          Json.array(
              fit.survey().points().stream()
                  .mapToDouble(SurveyResult.Point::residualDb)
                  .toArray()));
      printJson(root);
    } else {
      out()
          .println(CalibrationText.table(fit).text() + "\n" + CalibrationText.errors(fit.survey()));
    }
  }

  private void fitPanel(Plan plan) {
    Calibration fit =
        Calibration.fit(plan, surface - 1, ImportTables.readMeasurements(table, this::warn));
    warnAbout(plan);
    if (target != null) {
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

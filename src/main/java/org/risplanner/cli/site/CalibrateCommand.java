package org.risplanner.cli.site;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.measurement.Calibration;
import org.risplanner.analysis.measurement.PathGainPrediction;
import org.risplanner.analysis.measurement.WallCalibration;
import org.risplanner.cli.options.Subcommand;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.files.Json;
import org.risplanner.io.tables.ImportTables;
import org.risplanner.io.tables.SurveyTables;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Environment;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.report.drawing.CalibrationChart;
import org.risplanner.report.text.CalibrationText;
import org.risplanner.report.text.Columns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code calibrate}. */
@Command(
    name = "calibrate",
    description = "Fits the building to a survey, or a panel's loss to measured path gains.")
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
          "Columns tx_x, tx_y, tx_z, rx_x, rx_y, rx_z and path_gain_db. With --walls also x and y, or latitude and longitude, with levels in dBm, measured from the base stations.")
  Path table = Path.of("");

  @Option(
      names = "--walls",
      description =
          "Fits the materials' losses, the clutter loss and the offsets to a survey made with no surfaces.")
  boolean walls;

  @Option(
      names = "--surface",
      paramLabel = "N",
      description = "The surface that was measured. Default: 1.")
  int surface = 1;

  @Option(
      names = "--out",
      paramLabel = "PLAN2",
      description = "Writes the plan with the fit. Without it, no file is changed.")
  @Nullable Path target;

  @Mixin SurveyOptions options = new SurveyOptions();

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public void run() {
    Plan plan = readPlan(file);
    checkOutput(target, table);
    if (walls) {
      fitWalls(plan);
    } else {
      fitPanel(plan);
    }
  }

  private void fitWalls(Plan plan) {

    SurveyTables.Survey survey = SurveyTables.read(table, plan, options.chosen(), this::warn);
    WallCalibration fit =
        WallCalibration.fit(
            plan,
            survey.source(),
            survey.pairs(),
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
      fit.pairs().stream()
          .mapToInt(PathGainPrediction.Pair::row)
          .forEach(root.putArray("rows")::add);
      survey.pairs().stream()
          .filter(pair -> pair.belowDb().isPresent())
          .mapToInt(PathGainPrediction.Pair::row)
          .forEach(root.putArray("notHeardRows")::add);
      if (!survey.accessPoint().isEmpty()) {
        root.put("accessPoint", survey.accessPoint());
      }
      ArrayNode residuals = root.putArray("residualsDb");
      fit.survey().points().forEach(point -> residuals.add(point.residualDb()));
      addStations(fit, root);
      printJson(root);
    } else {
      println(
          CalibrationText.table(fit).text()
              + "\n"
              + CalibrationText.stations(fit.survey())
                  .map(stations -> stations.text() + "\n")
                  .orElse("")
              + CalibrationText.errors(fit.survey()));
    }
  }

  private static void addStations(WallCalibration fit, ObjectNode root) {
    Plan plan = fit.plan();
    if (!BaseStations.several(plan.layout())) {
      return;
    }
    ArrayNode stations = root.putArray("baseStations");
    fit.survey()
        .stations()
        .forEach(
            each ->
                stations
                    .addObject()
                    .put("name", each.name())
                    .put("offsetDb", each.offsetDb())
                    .put("points", each.points())
                    .put("rmsDb", each.rmsDb()));
    ArrayNode numbers = root.putArray("rowBaseStations");
    fit.pairs().forEach(pair -> numbers.add(pair.stationIn(plan) + 1));
  }

  private void fitPanel(Plan plan) {
    if (!options.accessPoint.isEmpty() || options.floorDbm != null) {
      throw new InputException(
          "--access-point and --not-heard are for a survey, and need --walls.");
    }
    Plan alone =
        BaseStations.alone(plan, ImportOptions.baseStation(plan.layout(), options.baseStation));
    Calibration fit =
        Calibration.fit(alone, surface - 1, ImportTables.readMeasurements(table, this::warn));
    warnAbout(plan);
    if (target != null) {
      PlanFiles.write(fit.applyTo(plan, surface - 1), target);
    }
    if (json) {
      ObjectNode root = Json.object().put("lossDb", fit.lossDb()).put("rmsDb", fit.rmsDb());
      ArrayNode residuals = root.putArray("residualsDb");
      fit.points().forEach(point -> residuals.add(point.residualDb()));
      printJson(root);
      return;
    }
    println(CalibrationChart.of(fit).title() + "\n");
    Columns<Calibration.Point> points =
        Columns.of(fit.points())
            .text("Row", point -> point.measurement().row())
            .figure("Measured (dB)", 2, point -> point.measurement().gainDb())
            .figure("Model (dB)", 2, Calibration.Point::modelDb)
            .figure("Residual (dB)", 2, Calibration.Point::residualDb);
    print(points.table().text());
  }
}

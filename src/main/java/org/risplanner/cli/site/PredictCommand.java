package org.risplanner.cli.site;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.measurement.PathGainPrediction;
import org.risplanner.cli.options.Subcommand;
import org.risplanner.io.files.Json;
import org.risplanner.io.tables.SurveyTables;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.Columns;
import org.risplanner.report.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code predict}. */
@Command(
    name = "predict",
    description = "Prints the mean path gain between pairs of points, with no surfaces.")
public final class PredictCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PLAN",
      description = "Gives the building, the frequency and the antennas' gains.")
  Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "CSV",
      description =
          "Columns tx_x, tx_y, tx_z, rx_x, rx_y and rx_z, and path_gain_db if it was measured. Or x and y, or latitude and longitude, with levels in dBm, measured from the base stations.")
  Path table = Path.of("");

  @Mixin SurveyOptions options = new SurveyOptions();

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public void run() {
    Plan plan = readPlan(file);
    List<PathGainPrediction.Pair> pairs =
        SurveyTables.read(table, plan, options.chosen(), this::warn).pairs();

    PathGainPrediction prediction =
        PathGainPrediction.of(plan, pairs, task(Runtime.getRuntime().availableProcessors()));
    warn(prediction.warnings());
    warnAbout(plan);
    if (json) {
      printJson(json(plan, prediction));
    } else {
      print(text(plan, prediction));
    }
  }

  private static ObjectNode json(Plan plan, PathGainPrediction prediction) {
    ObjectNode root = Json.object();
    prediction.predictedDb().forEach(root.putArray("predictedDb")::add);
    if (BaseStations.several(plan.layout())) {
      ArrayNode rows = root.putArray("rows");
      ArrayNode stations = root.putArray("rowBaseStations");
      for (PathGainPrediction.Pair pair : prediction.pairs()) {
        rows.add(pair.row());
        stations.add(pair.stationIn(plan) + 1);
      }
    }
    if (prediction.biasDb().isPresent()) {
      ArrayNode residuals = root.putArray("residualsDb");
      for (int i = 0; i < prediction.pairs().size(); i++) {
        prediction.residualDb(i).ifPresentOrElse(residuals::add, residuals::addNull);
      }
      root.put("biasDb", prediction.biasDb().orElseThrow())
          .put("rmsDb", prediction.rmsDb().orElseThrow());
    }
    return root;
  }

  private static String text(Plan plan, PathGainPrediction prediction) {
    List<PathGainPrediction.Pair> pairs = prediction.pairs();
    Columns<Integer> columns = Columns.ofIndices(pairs.size()).text("Row", i -> pairs.get(i).row());
    if (BaseStations.several(plan.layout())) {
      columns.text(
          "Base station", i -> BaseStations.name(plan.layout(), pairs.get(i).stationIn(plan)));
    }
    columns.figure("Predicted (dB)", 2, prediction.predictedDb()::get);
    if (prediction.biasDb().isEmpty()) {
      return columns.table().text();
    }
    columns
        .text(
            "Measured (dB)",
            i ->
                pairs.get(i).belowDb().isPresent()
                    ? "not heard"
                    : figure(pairs.get(i).measuredDb()))
        .text("Residual (dB)", i -> figure(prediction.residualDb(i)));
    return columns.table().text()
        + AdviceText.format(
            "\nMeasured less predicted: %s dB on average, %s dB rms.\n",
            figure(prediction.biasDb()), figure(prediction.rmsDb()));
  }

  private static String figure(OptionalDouble value) {
    return value.isPresent() ? Table.figure(value.getAsDouble(), 2) : "–";
  }
}

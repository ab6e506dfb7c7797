package org.risplanner.cli.site;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.risplanner.analysis.measurement.PathGainPrediction;
import org.risplanner.cli.options.Subcommand;
import org.risplanner.io.files.Json;
import org.risplanner.io.tables.SurveyTables;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code predict}. */
@Command(
    name = "predict",
    description = "Prints the mean path gain between pairs of points, with no surfaces.",
    sortOptions = false)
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
          "Columns tx_x, tx_y, tx_z, rx_x, rx_y and rx_z, and path_gain_db if it was measured. Or x, y and a level in dBm, measured from the base station.")
  Path table = Path.of("");

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public void run() {
    Plan plan = readPlan(file);
    List<PathGainPrediction.Pair> pairs = SurveyTables.read(table, plan, this::warn);

    PathGainPrediction prediction =
        PathGainPrediction.of(plan, pairs, task(Runtime.getRuntime().availableProcessors()));
    warn(prediction.warnings());
    warnAbout(plan);
    if (json) {
      printJson(json(prediction));
    } else {
      out().print(text(prediction));
    }
  }

  private static ObjectNode json(PathGainPrediction prediction) {
    ObjectNode root = Json.object();
    root.set(
        "predictedDb",
        Json.array(prediction.predictedDb().stream().mapToDouble(Double::doubleValue).toArray()));
    if (prediction.biasDb().isPresent()) {
      ArrayNode residuals = root.putArray("residualsDb");
      IntStream.range(0, prediction.pairs().size())
          .forEach(
              i -> prediction.residualDb(i).ifPresentOrElse(residuals::add, residuals::addNull));
      root.put("biasDb", prediction.biasDb().orElseThrow())
          .put("rmsDb", prediction.rmsDb().orElseThrow());
    }
    return root;
  }

  private static String text(PathGainPrediction prediction) {
    int columns = prediction.biasDb().isPresent() ? 4 : 2;
    String rows =
        new Table(
                List.of("Row", "Predicted (dB)", "Measured (dB)", "Residual (dB)")
                    .subList(0, columns),
                IntStream.range(0, prediction.pairs().size())
                    .mapToObj(
                        i ->
                            List.of(
                                    String.valueOf(prediction.pairs().get(i).row()),
                                    Table.figure(prediction.predictedDb().get(i), 2),
                                    figure(prediction.pairs().get(i).measuredDb()),
                                    figure(prediction.residualDb(i)))
                                .subList(0, columns))
                    .toList())
            .text();
    return columns == 2
        ? rows
        : rows
            + "\nMeasured less predicted: "
            + figure(prediction.biasDb())
            + " dB on average, "
            + figure(prediction.rmsDb())
            + " dB rms.\n";
  }

  private static String figure(OptionalDouble value) {
    return value.isPresent() ? Table.figure(value.getAsDouble(), 2) : "–";
  }
}

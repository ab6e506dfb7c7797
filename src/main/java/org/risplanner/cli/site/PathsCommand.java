package org.risplanner.cli.site;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.measurement.PathGainPrediction;
import org.risplanner.analysis.routes.PathReport;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.cli.options.Given;
import org.risplanner.cli.options.Subcommand;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.files.Json;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.propagation.Interaction;
import org.risplanner.report.text.PathTables;
import org.risplanner.report.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code paths}. */
@Command(
    name = "paths",
    description = "Prints the propagation paths between two points, from the strongest on.")
public final class PathsCommand extends Subcommand {
  private static final int DEFAULT_LISTED = 20;

  @Parameters(paramLabel = "PLAN", description = "A plan. Its surfaces play no part.")
  Path file = Path.of("");

  @Option(
      names = "--from",
      paramLabel = "X,Y,Z",
      description = "In metres. Default: the base station.")
  @Nullable String from;

  @Option(
      names = "--base-station",
      paramLabel = "NAME",
      description =
          "Gives the frequency and the default for --from: its name or its number from 1. Default: the first that is on.")
  String baseStation = "";

  @Option(names = "--to", paramLabel = "X,Y,Z", description = "In metres. Default: the first user.")
  @Nullable String to;

  @Option(
      names = "--most",
      paramLabel = "N",
      description = "Lists at most so many. Default: 20, or all with --json.")
  @Nullable Integer most;

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public void run() {
    Plan plan = readPlan(file);
    Plan alone = BaseStations.alone(plan, ImportOptions.baseStation(plan.layout(), baseStation));
    int listed =
        Given.or(
            "--most",
            most,
            Range.counting(1, 1_000_000),
            json ? Integer.MAX_VALUE : DEFAULT_LISTED);
    PathGainPrediction.Paths found =
        PathGainPrediction.paths(
            alone,
            from == null ? alone.layout().baseStation().position() : point("--from", from),
            to == null
                ? RouteEstimator.targets(plan.layout()).get(0).position()
                : point("--to", to));
    List<PathReport> shown = found.paths().stream().limit(listed).toList();
    warn(found.warnings());
    warnAbout(plan);
    if (json) {
      printJson(json(found, shown));
    } else if (shown.isEmpty()) {
      println("No path joins the two points.");
    } else {
      String gain = Table.figure(found.meanGainDb(), 2);
      String paths = AdviceText.count(found.paths().size(), "path");
      String end = shown.size() < found.paths().size() ? ". These are the strongest.\n" : ".\n";
      println("Mean gain " + gain + " dB between 0 dBi antennas, from " + paths + end);
      print(PathTables.paths(shown, found.meanGainDb()).text());
    }
  }

  private static Vec3 point(String option, String text) {
    try {
      double[] xyz =
          Arrays.stream(
                  text.replace('−', '-').replaceAll("^\\s*[\\[(]|[])]\\s*$", "").split(",", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      if (xyz.length == 3) {
        Arrays.stream(xyz)
            .forEach(value -> Limits.COORDINATE.check("Each number of " + option, value));
        return new Vec3(xyz[0], xyz[1], xyz[2]);
      }
    } catch (NumberFormatException notANumber) {
      throw refusal(option, text);
    }
    throw refusal(option, text);
  }

  private static InputException refusal(String option, String text) {
    return new InputException(
        option + " must be X,Y,Z in metres, such as 1.5,2,1.2, not \"" + text + "\".");
  }

  private static ObjectNode json(PathGainPrediction.Paths found, List<PathReport> shown) {
    ObjectNode root = Json.object().put("meanGainDb", found.meanGainDb());
    ArrayNode paths = root.putArray("paths");
    for (PathReport path : shown) {
      ArrayNode met =
          paths
              .addObject()
              .put("lengthM", path.metres())
              .put("gainDb", path.gainDb())
              .putArray("interactions");
      for (Interaction each : path.met()) {
        ObjectNode entry = met.addObject().put("kind", each.kind().key());
        if (each.wall() >= 0) {
          entry.put("wall", each.wall() + 1);
        }
        Vec3 point = each.point().rounded(4);
        entry.set("point", Json.array(point.x(), point.y(), point.z()));
      }
    }
    return root;
  }
}

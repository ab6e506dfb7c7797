package org.risplanner.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageGrid;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.beamforming.Solution;
import org.risplanner.cli.options.Given;
import org.risplanner.cli.options.PhasesOption;
import org.risplanner.cli.options.PlanCommand;
import org.risplanner.cli.options.RealizationOptions;
import org.risplanner.io.files.Json;
import org.risplanner.io.tables.CsvFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.report.figures.CoverageFigure;
import org.risplanner.report.figures.ServedAreas;
import org.risplanner.task.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "coverage", description = "Writes a plan's coverage map.")
final class CoverageCommand extends PlanCommand {
  private static final Range CELLS = Range.counting(1, 2000);

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Ends in .png, .pdf or .csv.")
  Path target = Path.of("");

  @Option(
      names = "--mode",
      paramLabel = "NAME",
      description =
          "What is installed: rate, sinr, level, uplink (its rate), server (the serving base station), margin (over each zone's requirement) or setting (of a codebook). With the solved beams: power. Bounds, with the surfaces aimed at each point: snr (the default) or gain.")
  String mode = CoverageQuantity.SNR.key();

  @Option(names = "--cells", paramLabel = "N", description = "Along the longer side. Default: 200.")
  int cells = Coverage.DEFAULT_CELLS;

  @Option(
      names = "--threshold",
      paramLabel = "X",
      description =
          "In the map's unit. Default: the first zone's requirement, or else 10 dB over the noise; a gain of 3 dB.")
  @Nullable Double threshold;

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Mixin PhasesOption phases = new PhasesOption();
  @Mixin RealizationOptions realizations = new RealizationOptions();

  @Override
  public void run() {
    checkOutput(target, file);
    String ending = ending(target, "png", "pdf", "csv");
    CoverageQuantity quantity = Keyed.parse("--mode", mode, CoverageQuantity.values());
    Plan plan = phases.applyTo(readPlan(file), this::warn).withSampling(realizations::applyTo);
    if (plan.solver().phases() != null
        && !quantity.isInstalled()
        && quantity != CoverageQuantity.POWER) {
      warn(
          "The "
              + quantity.key()
              + " map aims the surfaces at each point. For the given phases, use --mode sinr or power.");
    }
    if (quantity == CoverageQuantity.SERVER && threshold != null) {
      throw new InputException("A map of the serving base station has no --threshold.");
    }
    Range levels =
        new Range(
            -300,
            quantity == CoverageQuantity.RATE || quantity == CoverageQuantity.UPLINK ? 1e7 : 300,
            quantity.unit(plan),
            false);
    double level = Given.or("--threshold", threshold, levels, quantity.threshold(plan));
    Coverage coverage =
        quantity.isInstalled()
            ? Coverage.ofInstalled(
                plan, quantity, Simulation.of(plan).field(task(realizations.threads()).quiet()))
            : Coverage.of(plan, quantity, () -> firstSolution(plan));
    CoverageGrid grid = coverage.floor().cells((int) CELLS.check("--cells", cells));
    FloorMap map = coverage.map(grid, task(realizations.threads()));
    switch (ending) {
      case "csv" -> CsvFiles.write(target, rows(map, quantity.key(), quantity.unit(plan)));
      case "pdf" -> CoverageFigure.of(plan, map, quantity, level).writePdf(target);
      default -> CoverageFigure.of(plan, map, quantity, level).writePng(target);
    }
    warnAbout(plan);
    warn(Coverage.warnings(plan, quantity, map));
    if (quantity == CoverageQuantity.SERVER) {
      printServers(ServedAreas.of(plan, map), level);
      return;
    }
    double share = map.shareAbove(level);
    if (json) {
      printJson(
          Json.object().put("mode", quantity.key()).put("threshold", level).put("coverage", share));
      return;
    }
    println(
        AdviceText.format(
            "%s: %s of %s is at or above %s %s.",
            quantity.title(),
            AdviceText.percent(share),
            quantity.extent(plan),
            level,
            quantity.unit(plan)));
  }

  private void printServers(ServedAreas areas, double level) {
    if (!json) {
      println(areas.sentence());
      return;
    }
    ObjectNode root =
        Json.object()
            .put("mode", CoverageQuantity.SERVER.key())
            .put("threshold", level)
            .put("coverage", 1 - areas.unserved());
    areas
        .shares()
        .forEach(
            (b, share) ->
                root.withArrayProperty("baseStations")
                    .addObject()
                    .put("number", b + 1)
                    .put("name", BaseStations.name(areas.layout(), b))
                    .put("share", share));
    printJson(root);
  }

  private Solution firstSolution(Plan plan) {
    return PhaseControl.of(plan, task(realizations.threads()))
        .solve(
            Simulation.of(plan).channels(false, task(realizations.threads())).realization(0),
            0,
            Task.on(realizations.threads()));
  }

  private static Stream<List<?>> rows(FloorMap map, String key, String unit) {
    String column =
        key + (unit.isEmpty() ? "" : "_" + unit.toLowerCase(Locale.ROOT).replace('/', '_'));
    IntStream cells =
        IntStream.range(0, map.cells().count()).filter(cell -> !Double.isNaN(map.value(cell)));
    return Stream.concat(
        Stream.of(List.of("x", "y", "z", column)), cells.mapToObj(cell -> row(map, cell)));
  }

  private static List<?> row(FloorMap map, int cell) {
    Vec3 centre = map.cells().centre(cell).rounded(6);
    return List.of(centre.x(), centre.y(), centre.z(), map.value(cell));
  }
}

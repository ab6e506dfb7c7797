package org.risplanner.cli.site;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.cli.options.Subcommand;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.building.BuildingPlan;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.exchange.BuildingImport;
import org.risplanner.io.exchange.FileKind;
import org.risplanner.io.exchange.PlanImport;
import org.risplanner.io.files.Json;
import org.risplanner.io.images.FloorPlanImages;
import org.risplanner.io.wifi.WifiBand;
import org.risplanner.math.Vec3;
import org.risplanner.plan.AntennaEdits;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Examples;
import org.risplanner.plan.FloorPlanScaling;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Region;
import org.risplanner.plan.Wall;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code import}. */
@Command(
    name = "import",
    description = "Makes a plan from a drawing, a map or another tool's file.")
public final class ImportCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "DXF, Ekahau .esx, OpenIntent, OpenStreetMap .osm or GeoJSON; a floor plan as SVG, PNG, JPEG or PDF; an MSI antenna pattern; or a table of users.")
  Path file = Path.of("");

  @Option(names = "--out", required = true, paramLabel = "PLAN", description = "The plan to write.")
  Path target = Path.of("");

  @Option(
      names = "--into",
      paramLabel = "PLAN",
      description =
          "Starts from this plan, and not from a new site. A building takes the place of its walls.")
  @Nullable Path into;

  @Option(
      names = "--layers",
      split = ",",
      paramLabel = "A,B",
      description =
          "The DXF layers to take. Those named for glass or doors count as such, and the rest as walls. Default: chosen by their names.")
  List<String> layers = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description =
          "Of a DXF drawing: m, dm, cm, mm, in, ft or yd. Default: by its room labels or its header.")
  @Nullable String unit;

  @Option(
      names = "--scale",
      paramLabel = "METRES",
      description =
          "The metres in one of a DXF drawing's units: a true length divided by the drawn one. In place of --unit.")
  @Nullable Double scale;

  @Option(
      names = "--crop",
      paramLabel = "X0,Y0,X1,Y1",
      description =
          "Takes only this rectangle of a DXF drawing, in the drawing's units. The summary gives the whole sheet's.")
  @Nullable String crop;

  @Option(
      names = "--floor",
      paramLabel = "FLOOR",
      description =
          "A floor's name or its number from 1, or a PDF's page. Default: the first with walls.")
  String floor = "";

  @Option(
      names = "--access-point",
      paramLabel = "AP",
      description =
          "Takes only this one: its name or its number from 1. Default: all of the floor in the band.")
  String accessPoint = "";

  @Option(
      names = "--band",
      paramLabel = "GHZ",
      description =
          "The Wi-Fi radios to take: 2.4, 5 or 6. Default: 5, or with --into the plan's band, or else the nearest that the floor has.")
  @Nullable String band;

  @Option(
      names = "--material",
      paramLabel = "NAME",
      description = "Of the walls for which the file gives none. Default: concrete.")
  @Nullable String material;

  @Option(
      names = "--height",
      paramLabel = "METRES",
      description = "Of the walls and buildings for which the file gives none.")
  double height;

  @Option(
      names = "--width",
      paramLabel = "METRES",
      description = "Of a floor plan's picture. Default: 30.")
  double width;

  @Option(
      names = "--user",
      paramLabel = "N",
      description = "Gives an antenna pattern to this fixed user, and not to the base station.")
  int user;

  @Option(
      names = "--base-station",
      paramLabel = "NAME",
      description =
          "Gives an antenna pattern to this one: its name or its number from 1. Default: the first that is on.")
  String baseStation = "";

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public void run() {
    checkOutput(target, file);
    Plan present = into == null ? null : readPlan(into);
    FileKind kind = FileKind.of(file);
    if ((crop != null || scale != null) && kind != FileKind.DRAWING && kind != FileKind.OTHER) {
      throw new InputException(
          "--crop and --scale are only for a DXF drawing."
              + (kind == FileKind.PICTURE ? " For a picture, give --width." : ""));
    }
    BuildingPlan made =
        kind.isBuilding() || kind == FileKind.OTHER
            ? building(present)
            : addition(kind, Objects.requireNonNullElseGet(present, Examples::emptySite));
    PlanFiles.write(made.plan(), target);
    ImportSummary summary = made.summary();
    if (json) {
      List<Wall> walls = made.plan().layout().walls();
      ObjectNode root =
          Json.object()
              .put("walls", walls.size())
              .put("wallLengthM", walls.stream().mapToDouble(Wall::length).sum())
              .put("baseStations", made.plan().layout().baseStations().size());
      summary.taken().forEach(root.putArray("taken")::add);
      summary.assumed().forEach(root.putArray("assumed")::add);
      summary.leftOut().forEach(root.putArray("leftOut")::add);
      printJson(root);
    } else {
      for (Map.Entry<String, List<String>> section : summary.sections().entrySet()) {
        println(section.getKey());
        section.getValue().forEach(line -> println("  " + line));
      }
    }
  }

  private BuildingPlan building(@Nullable Plan present) {
    ImportOptions options =
        new ImportOptions(
            Map.of(),
            chosenUnit(),
            floor,
            accessPoint,
            material == null ? null : RadioMaterial.named(material),
            height,
            0,
            crop == null ? null : rectangle(crop),
            band == null ? 0 : WifiBand.parse(band).usualHz());
    BuildingImport source = BuildingImport.open(file);
    BuildingImport.Result result =
        source.read(
            layers.isEmpty() ? options : options.withLayers(source.onlyLayers(layers)), present);
    if (!floor.isEmpty() && result.building().choices().floors().isEmpty()) {
      warn("The file has no floors, so --floor has no effect.");
    }
    if (band != null && !result.building().wifi()) {
      warn("The file has no access points, so --band has no effect.");
    }
    return new BuildingPlan(result.plan(), result.summary());
  }

  private @Nullable LengthUnit chosenUnit() {
    if (unit != null && scale != null) {
      throw new InputException("Give --unit or --scale, not both.");
    }
    return unit != null
        ? LengthUnit.named(unit)
        : scale != null ? LengthUnit.ofMetres(scale) : null;
  }

  private static Region rectangle(String corners) {
    String[] parts = corners.replace('−', '-').strip().split("\\s*,\\s*", -1);
    if (parts.length != 4
        || !Stream.of(parts)
            .allMatch(part -> part.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?"))) {
      throw InputException.of(
          "--crop must be four numbers, X0,Y0,X1,Y1, with decimal points, not \"%s\".", corners);
    }
    double[] at = Stream.of(parts).mapToDouble(Double::parseDouble).toArray();
    return Region.around(List.of(new Vec3(at[0], at[1], 0), new Vec3(at[2], at[3], 0)));
  }

  private BuildingPlan addition(FileKind kind, Plan present) {
    ImportSummary summary = ImportSummary.empty();
    Plan plan =
        switch (kind) {
          case PICTURE -> picture(present, summary);
          case ANTENNA_PATTERN -> pattern(present, summary);
          case USERS -> PlanImport.users(file, present, summary.leftOut()::add).apply(present);
          default ->
              throw new InputException(
                  file
                      + " is a survey. Give it to \"risplanner calibrate PLAN "
                      + file
                      + " --walls\".");
        };
    if (kind == FileKind.USERS) {
      int added = plan.layout().users().size() - present.layout().users().size();
      summary.taken().add(AdviceText.count(added, "user") + ".");
    }
    return new BuildingPlan(plan, summary);
  }

  private Plan picture(Plan present, ImportSummary summary) {
    List<String> pages =
        IntStream.rangeClosed(1, FloorPlanImages.pages(file)).mapToObj(String::valueOf).toList();
    int page = ImportOptions.choose("page", floor, pages, 0) + 1;
    Plan plan = PlanImport.floorPlan(file, page).apply(present);
    summary.taken().add("The floor plan's picture. Draw the walls on it in the window.");
    if (width == 0) {
      summary.assumed().add("It is 30 m wide. Give --width, or set the scale in the window.");
    }
    return width == 0 ? plan : FloorPlanScaling.toWidth(plan, width, plan.layout());
  }

  private Plan pattern(Plan present, ImportSummary summary) {
    int station = ImportOptions.baseStation(present.layout(), baseStation);
    Item item = user == 0 ? Item.baseStation(station) : Item.user(user - 1);
    Plan plan =
        PlanImport.antennaPattern(file, item, present, summary.assumed()::add).apply(present);
    double peak = AntennaEdits.of(plan.layout(), item).pattern().nominalGainDbi();
    String owner = user == 0 ? BaseStations.inSentence(present.layout(), station) : "user " + user;
    summary
        .taken()
        .add(AdviceText.format("A pattern with a peak of %.2f dBi, for %s.", peak, owner));
    summary.assumed().add("Its horizontal angles run clockwise, seen from above.");
    return plan;
  }
}

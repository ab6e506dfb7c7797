package org.risplanner.io.wifi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.building.AccessPoint;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.building.MaterialNames;
import org.risplanner.io.images.FloorPlanCanvas;
import org.risplanner.io.images.FloorPlanImages;
import org.risplanner.io.walls.WallCleaner;
import org.risplanner.io.walls.WallGeometry;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Region;
import org.risplanner.plan.Wall;
import org.risplanner.plan.Zone;

/** What both formats do with a floor once it is read. */
final class WifiFloor {
  /** Ends nearer than this meet, in metres. */
  private static final double TOLERANCE = 0.03;

  /** In metres, for an access point whose file gives none. */
  static final double USUAL_ACCESS_POINT_HEIGHT = 2.4;

  final ImportSummary summary = ImportSummary.empty();

  final List<Zone> zones = new ArrayList<>();
  final double ceiling;

  private final ImportOptions options;

  /** By the height of their lower edge. */
  private final Map<Double, List<Wall>> walls = new TreeMap<>(Map.of(0.0, new ArrayList<>()));

  private final Map<String, Wall> types = new TreeMap<>();

  /** Each with all its radios. */
  private final List<List<AccessPoint>> accessPoints = new ArrayList<>();

  private @Nullable AccessPointChoice choice;
  private int notWifi;
  private int lines;
  private int aloft;
  private int broken;
  private @Nullable FloorPlan floorPlan;

  /** The floors' names, and which of them is read. */
  static ImportedBuilding.Choices choose(
      List<JsonNode> floors, ImportOptions options, Predicate<JsonNode> hasWalls) {
    List<String> names =
        ImportOptions.distinct(floors.stream().map(floor -> floor.path("name").asText()).toList());
    int usual = floors.stream().filter(hasWalls).findFirst().map(floors::indexOf).orElse(0);
    int floor = ImportOptions.choose("floor", options.floor(), names, usual);
    return new ImportedBuilding.Choices(Map.of(), null, names, floor);
  }

  /** The refusal of the chosen floor, for what it lacks. */
  static InputException lacks(ImportedBuilding.Choices choices, String what) {
    String name = ImportSummary.shortened(choices.floors().get(choices.floor()));
    return new InputException("The floor " + name + " has no " + what);
  }

  /** By one of their keys. Of those that share it, the first counts. */
  static Map<String, JsonNode> byKey(Stream<JsonNode> things, String key) {
    return things.collect(
        Collectors.toMap(each -> each.path(key).asText(), each -> each, (first, second) -> first));
  }

  /** {@code height} is the floor's own, or 0. */
  WifiFloor(ImportOptions options, double height) {
    this.options = options;
    ceiling =
        Limits.WALL_SIZE.check(
            "The floor's height", height > 0 ? height : options.heightOr(Wall.USUAL_HEIGHT));
  }

  /** {@code top} and {@code thickness} are 0 where the file gives none. */
  void addWall(
      String type,
      Vec3 from,
      Vec3 to,
      OptionalDouble lossDb,
      double thickness,
      double bottom,
      double top) {
    double height = top > 0 ? Math.min(top, ceiling) : ceiling;
    if (bottom > TOLERANCE && bottom > height - TOLERANCE) {
      aloft++;
      return;
    }
    Wall kind = MaterialNames.wallType(type, lossDb, thickness, height, options);
    types.putIfAbsent(type, kind);
    List<Wall> level =
        walls.computeIfAbsent(bottom > TOLERANCE ? bottom : 0, each -> new ArrayList<>());
    WallGeometry.withEnds(kind, from, to).ifPresentOrElse(level::add, this::skipWall);
    WallCleaner.checkCount(++lines);
  }

  /** For a wall that lacks an end. */
  void skipWall() {
    broken++;
  }

  void skipAreas(long count) {
    summary.leaveOut(count, "attenuation area", ". Set a clutter loss instead.");
  }

  /** A picture that cannot be read does not stop the import. */
  void setPicture(Supplier<byte[]> bytes, double width) {
    try {
      floorPlan = new FloorPlan(FloorPlanImages.read(bytes.get(), 1), Vec3.ZERO, width);
    } catch (InputException problem) {
      summary.leaveOut("The floor's picture. " + problem.getMessage());
    }
  }

  ImportedBuilding building(ImportedBuilding.Choices choices, Vec3 size) {
    List<String> floors = choices.floors();
    String chosen = floors.get(choices.floor());
    summary.take(
        "The floor %s, of %.2f × %.2f m%s.",
        ImportSummary.shortened(chosen),
        size.x(),
        size.y(),
        floorPlan == null ? "" : ", with its picture");
    List<Wall> cleaned = cleaned();
    describeTypes();
    if (floors.size() > 1) {
      List<String> others = floors.stream().filter(name -> !name.equals(chosen)).toList();
      summary.leaveOut("The other floors: " + ImportSummary.list(others) + ".");
    }
    summary.leaveOut(aloft, "wall", " with no height below the ceiling.");
    summary.leaveOut(broken, "wall", " without two ends.");
    if (cleaned.isEmpty() && floorPlan == null) {
      floorPlan = new FloorPlanCanvas(new Region(Vec3.ZERO, size)).finish();
    }
    summary.leaveOut(notWifi, "access point", " with no Wi-Fi radio.");
    List<AccessPoint> taken = choice().taken(summary);
    return new ImportedBuilding(
        cleaned,
        ceiling,
        floorPlan,
        taken,
        (int) taken.stream().takeWhile(point -> !point.enabled()).count(),
        "",
        new ImportedBuilding.Choices(Map.of(), null, floors, choices.floor(), choice().offered()),
        summary,
        List.copyOf(zones),
        null,
        true);
  }

  /** A wall that begins above the floor has an opening along its whole foot. */
  private List<Wall> cleaned() {
    List<Wall> all = new ArrayList<>();
    walls.forEach(
        (bottom, level) -> {
          WallCleaner cleaned = WallCleaner.clean(level, TOLERANCE, 0);
          if (bottom == 0) {
            cleaned.summary().ifPresent(summary::take);
            all.addAll(cleaned.walls());
          } else {
            Opening gap = Opening.of(Opening.Kind.DOOR).withHeight(bottom).withOpen(true);
            cleaned
                .walls()
                .forEach(wall -> all.add(wall.withOpenings(List.of(gap.withWidth(wall.length())))));
          }
        });
    int raised = (int) all.stream().filter(wall -> !wall.openings().isEmpty()).count();
    if (raised > 0) {
      summary.take(
          "%s above the floor, each with an open door along its whole foot.",
          AdviceText.count(raised, "wall"));
    }
    return all;
  }

  /** {@code radios} has one entry for each of its Wi-Fi radios. */
  void addAccessPoint(List<AccessPoint> radios) {
    if (radios.isEmpty()) {
      notWifi++;
    } else {
      accessPoints.add(radios);
    }
  }

  /** Of all the access points. */
  Stream<AccessPoint> radios() {
    return accessPoints.stream().flatMap(List::stream);
  }

  /** Whether or not the floor has radios in it. */
  WifiBand wantedBand() {
    return AccessPointChoice.wanted(options);
  }

  /** Once all the access points are added. */
  private AccessPointChoice choice() {
    if (choice == null) {
      choice = new AccessPointChoice(accessPoints, options);
    }
    return choice;
  }

  private void describeTypes() {
    List<String> given = new ArrayList<>();
    List<String> guessed = new ArrayList<>();
    types.forEach(
        (type, wall) ->
            wall.lossDb()
                .ifPresentOrElse(
                    loss -> given.add(AdviceText.format("%.1f dB for %s", loss, type)),
                    () -> guessed.add(wall.radioMaterial().label() + " for " + type)));
    if (!given.isEmpty()) {
      summary.take("Wall losses: " + ImportSummary.list(given) + ".");
      summary.assume("Each wall reflects like the material that its type's name suggests.");
    }
    if (!guessed.isEmpty()) {
      summary.assume("Where the file gives no loss: " + ImportSummary.list(guessed) + ".");
    }
  }

  /**
   * The band whose losses are wanted: that of the given frequency, or else of the radios that are
   * taken.
   */
  WifiBand band() {
    return WifiBand.nearest(
        options.frequencyHz() > 0 ? options.frequencyHz() : choice().offered().bandHz());
  }

  /** Of a floor, in metres. */
  static Vec3 size(double width, double depth) {
    return new Vec3(
        Limits.FLOOR_WIDTH.check("The floor's width", width),
        Limits.FLOOR_WIDTH.check("The floor's length", depth),
        0);
  }
}

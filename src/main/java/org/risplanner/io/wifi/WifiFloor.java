package org.risplanner.io.wifi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
import org.risplanner.plan.Region;
import org.risplanner.plan.Wall;

/** What both formats do with a floor once it is read. */
final class WifiFloor {
  /** Ends nearer than this meet, in metres. */
  private static final double TOLERANCE = 0.03;

  /** In metres, for an access point whose file gives none. */
  static final double USUAL_ACCESS_POINT_HEIGHT = 2.4;

  final ImportSummary summary = ImportSummary.empty();
  final List<AccessPoint> accessPoints = new ArrayList<>();
  final double ceiling;

  private final ImportOptions options;
  private final List<Wall> walls = new ArrayList<>();
  private final Map<String, Wall> types = new TreeMap<>();
  private int raised;
  private int broken;
  private @Nullable FloorPlan floorPlan;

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
    if (bottom > ceiling / 2) {
      raised++;
      return;
    }
    Wall kind =
        MaterialNames.wallType(
            type, lossDb, thickness, top > 0 ? Math.min(top, ceiling) : ceiling, options);
    types.putIfAbsent(type, kind);
    WallGeometry.withEnds(kind, from, to).ifPresentOrElse(walls::add, this::skipWall);
    WallCleaner.checkCount(walls.size());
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

  ImportedBuilding building(List<String> floors, int floor, Vec3 size) {
    summary.take(
        "The floor %s, of %.2f × %.2f m%s.",
        ImportSummary.shortened(floors.get(floor)),
        size.x(),
        size.y(),
        floorPlan == null ? "" : ", with its picture");
    WallCleaner cleaned = WallCleaner.clean(walls, TOLERANCE, 0);
    cleaned.summary().ifPresent(summary::take);
    describeTypes();
    if (floors.size() > 1) {
      List<String> others =
          floors.stream().filter(name -> !name.equals(floors.get(floor))).toList();
      summary.leaveOut("The other floors: " + ImportSummary.list(others) + ".");
    }
    summary.leaveOut(raised, "wall", " that begin high above the floor.");
    summary.leaveOut(broken, "wall", " without two ends.");
    if (walls.isEmpty() && floorPlan == null) {
      floorPlan = new FloorPlanCanvas(new Region(Vec3.ZERO, size)).finish();
    }
    List<String> names =
        ImportOptions.distinct(accessPoints.stream().map(AccessPoint::name).toList());
    List<AccessPoint> named =
        IntStream.range(0, names.size())
            .mapToObj(i -> accessPoints.get(i).withName(names.get(i)))
            .toList();
    return new ImportedBuilding(
        cleaned.walls(),
        ceiling,
        floorPlan,
        named,
        ImportOptions.choose("access point", options.accessPoint(), names, 0),
        "",
        ImportedBuilding.Choices.ofFloors(floors, floor),
        summary);
  }

  private void describeTypes() {
    List<String> given =
        types.entrySet().stream()
            .filter(type -> type.getValue().lossDb().isPresent())
            .map(
                type ->
                    AdviceText.format(
                        "%.1f dB for %s", type.getValue().lossDb().orElseThrow(), type.getKey()))
            .toList();
    List<String> guessed =
        types.entrySet().stream()
            .filter(type -> type.getValue().lossDb().isEmpty())
            .map(type -> type.getValue().radioMaterial().label() + " for " + type.getKey())
            .toList();
    if (!given.isEmpty()) {
      summary.take("Wall losses: " + ImportSummary.list(given) + ".");
      summary.assume("Each wall reflects like the material that its type's name suggests.");
    }
    if (!guessed.isEmpty()) {
      summary.assume("Where the file gives no loss: " + ImportSummary.list(guessed) + ".");
    }
  }

  /**
   * The band whose losses are wanted: that of the given frequency, or else of the base station's
   * radio.
   */
  int band() {
    List<String> names =
        ImportOptions.distinct(accessPoints.stream().map(AccessPoint::name).toList());
    return AccessPoint.band(
        options.frequencyHz() > 0
            ? options.frequencyHz()
            : accessPoints.stream()
                .skip(ImportOptions.choose("access point", options.accessPoint(), names, 0))
                .findFirst()
                .map(AccessPoint::radio)
                .map(AccessPoint.Transmitter::frequencyHz)
                .orElse(5.2e9));
  }

  /** Of a floor, in metres. */
  static Vec3 size(double width, double depth) {
    return new Vec3(
        Limits.FLOOR_WIDTH.check("The floor's width", width),
        Limits.FLOOR_WIDTH.check("The floor's length", depth),
        0);
  }
}

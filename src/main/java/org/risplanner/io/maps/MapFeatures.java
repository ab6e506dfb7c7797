package org.risplanner.io.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.building.BuildingSource;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.images.FloorPlanCanvas;
import org.risplanner.io.walls.WallCleaner;
import org.risplanner.io.walls.WallGeometry;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Wall;
import org.risplanner.task.Threads;

/** Buildings and streets from a map, in its own coordinates until they are projected. */
final class MapFeatures implements BuildingSource {
  static final String OSM_CREDIT =
      "Map data © OpenStreetMap contributors, under the Open Database License (openstreetmap.org/copyright).";

  private static final double USUAL_HEIGHT = 9;

  /** Ends nearer than this meet, in metres. */
  private static final double TOLERANCE = 0.05;

  private record Street(List<Vec3> points, double width) {}

  private final List<Footprint> buildings = new ArrayList<>();
  private final List<Street> streets = new ArrayList<>();
  private int withoutWalls;
  private int underground;
  private int incomplete;
  private int passages;
  private int others;
  private int corners;

  /** The map's origin; null for the middle of its buildings. */
  @Nullable Vec3 centre;

  /** The coordinate system that the file names; empty if none. */
  String system = "";

  String credit = "";

  /** Leaves out roofs and whatever is under the ground. */
  void addBuilding(List<List<Vec3>> rings, MapTags tags) {
    if (tags.hasNoWalls()) {
      withoutWalls++;
    } else if (tags.isUnderground()) {
      underground++;
    } else if (rings.isEmpty()) {
      skipIncomplete();
    } else {
      corners += rings.stream().mapToInt(List::size).sum();
      if (corners > 10 * Limits.MOST_WALLS) {
        throw tooLarge();
      }
      buildings.add(new Footprint(rings, tags.height(), tags));
    }
  }

  /** For a feature that is neither a building nor a street. */
  void skipOther() {
    others++;
  }

  /** For a building with a part of its outline missing from the file. */
  void skipIncomplete() {
    incomplete++;
  }

  /** For the picture only. */
  void addStreet(List<Vec3> points, MapTags tags) {
    passages += tags.get("tunnel").equals("building_passage") ? 1 : 0;
    if (points.size() > 1 && !tags.get("tunnel").equals("yes")) {
      streets.add(new Street(points, tags.width()));
    }
  }

  @Override
  public ImportedBuilding building(ImportOptions options) {
    if (buildings.isEmpty()) {
      throw noBuildings();
    }
    ImportSummary summary = ImportSummary.empty();
    MapProjection projection =
        MapProjection.of(
            buildings.stream()
                .flatMap(building -> building.rings().stream())
                .flatMap(List::stream)
                .toList(),
            system,
            centre,
            options.unit(),
            summary);
    List<Footprint> standing =
        BuildingParts.onTheGround(
            buildings.stream().map(building -> building.mapped(projection.toPlan())).toList(),
            summary);
    if (standing.isEmpty()) {
      throw noBuildings();
    }
    double[] known =
        standing.stream()
            .flatMapToDouble(building -> building.height().stream())
            .sorted()
            .toArray();
    double usual = options.heightOr(known.length == 0 ? USUAL_HEIGHT : known[known.length / 2]);
    List<Wall> edges = edges(standing, options, usual);
    CompletableFuture<FloorPlan> picture =
        CompletableFuture.supplyAsync(
            () -> picture(edges, standing, projection.toPlan()),
            task -> Threads.daemon(task, "map-picture").start());
    WallCleaner cleaned = WallCleaner.clean(edges, TOLERANCE, 0);
    if (cleaned.walls().size() > Limits.MOST_WALLS) {
      throw tooLarge();
    }

    summary.take("%s, %,.0f m round.", counted(standing), WallGeometry.length(edges));
    cleaned.summary().ifPresent(summary::take);
    if (known.length < standing.size()) {
      summary.assume(
          "%d of them give no height, and are %.1f m high%s.",
          standing.size() - known.length,
          usual,
          options.height() > 0 || known.length == 0 ? "" : ": the median of the others");
    }
    summary.assume(
        "A storey is 3 m high. Buildings are empty shells of "
            + options.materialOrConcrete().label()
            + " with no roof, and only the streets between them count as coverage.");
    describeLeftOut(summary);
    return new ImportedBuilding(
        cleaned.walls(),
        0,
        Threads.await(picture),
        List.of(),
        0,
        credit,
        ImportedBuilding.Choices.NONE,
        summary,
        List.of(),
        projection.origin(),
        false);
  }

  private static String counted(List<Footprint> standing) {
    int parts = (int) standing.stream().filter(each -> each.tags().isPart()).count();
    String whole = AdviceText.count(standing.size() - parts, "building");
    return parts == 0
        ? whole
        : (parts == standing.size() ? "" : whole + " and ")
            + AdviceText.count(parts, "building part");
  }

  private static InputException noBuildings() {
    return new InputException(
        "The map has no buildings with an outline on the ground. Export an area that has some, with their nodes.");
  }

  private static InputException tooLarge() {
    return new InputException(
        "The map's buildings have more than the limit of 10,000 walls. Export a smaller area.");
  }

  private FloorPlan picture(
      List<Wall> walls, List<Footprint> standing, UnaryOperator<Vec3> toMetres) {
    FloorPlanCanvas canvas = new FloorPlanCanvas(WallGeometry.extent(walls).widened(15));
    streets.forEach(
        street ->
            canvas.line(street.points.stream().map(toMetres).toList(), street.width, 0xe4e7ea));
    standing.forEach(building -> canvas.fill(building.rings(), 0xcfc8bf));
    return canvas.finish();
  }

  private void describeLeftOut(ImportSummary summary) {
    summary.leaveOut(withoutWalls, "structure", " with no walls at street level, such as a roof.");
    summary.leaveOut(underground, "underground building", ".");
    summary.leaveOut(passages, "passage", " through a building, whose walls stay shut there.");
    if (incomplete > 0) {
      summary.leaveOut(
          "Parts of "
              + AdviceText.count(incomplete, "building")
              + " whose outline is not all in the file.");
    }
    summary.leaveOut(others, "other feature", ", not marked as a building or a street.");
    summary.leaveOut("The terrain.");
  }

  /**
   * A wall along each edge of each outline. A building with no height gets the {@code usual} one.
   */
  private static List<Wall> edges(List<Footprint> standing, ImportOptions options, double usual) {
    List<Wall> edges = new ArrayList<>();
    for (Footprint building : standing) {
      double height = Math.rint(1000 * building.height().orElse(usual)) / 1000;
      Wall kind = WallGeometry.kind(options.materialOrConcrete(), height);
      for (List<Vec3> ring : building.rings()) {
        edges.addAll(WallGeometry.along(kind, ring));
      }
      if (edges.size() > 4 * Limits.MOST_WALLS) {
        throw tooLarge();
      }
    }
    if (edges.isEmpty()) {
      throw new InputException("The map's buildings have no size.");
    }
    return edges;
  }
}

package org.risplanner.io.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.building.BuildingSource;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.images.FloorPlanCanvas;
import org.risplanner.io.walls.WallCleaner;
import org.risplanner.io.walls.WallGeometry;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Region;
import org.risplanner.plan.Wall;
import org.risplanner.task.Threads;

/**
 * Buildings and streets from a map, with x as longitude and y as latitude until they are projected.
 */
final class MapFeatures implements BuildingSource {
  static final String OSM_CREDIT =
      "Map data © OpenStreetMap contributors, under the Open Database License (openstreetmap.org/copyright).";

  private static final double STOREY_HEIGHT = 3;
  private static final double USUAL_HEIGHT = 9;

  /** Ends nearer than this meet, in metres. */
  private static final double TOLERANCE = 0.05;

  private static final Pattern LENGTH =
      Pattern.compile(
          "~?\\s*(\\d+(?:[.,]\\d+)?)\\s*(m|met(?:er|re)s?|ft|feet|')?\\s*(?:(\\d+)\\s*\")?(?:\\s*;.*)?");
  private static final Pattern NO_WALLS = Pattern.compile("no|roof|carport|canopy|demolished");

  /** {@code rings} are its outlines and its courtyards. */
  private record Building(List<List<Vec3>> rings, OptionalDouble height) {}

  private record Street(List<Vec3> points, double width) {}

  private final List<Building> buildings = new ArrayList<>();
  private final List<Street> streets = new ArrayList<>();
  private int withoutWalls;
  private int incomplete;

  /** The map's origin; null for the middle of its buildings. */
  @Nullable Vec3 centre;

  /** Whether the coordinates are lengths already. */
  boolean projected;

  String credit = "";

  /** Leaves out roofs and whatever is under or high above the ground. */
  void addBuilding(List<List<Vec3>> rings, Map<String, String> tags) {
    if (NO_WALLS.matcher(tags.getOrDefault("building", "")).matches()
        || tags.getOrDefault("location", "").equals("underground")
        || metres(tags, "min_height").orElse(0) > STOREY_HEIGHT) {
      withoutWalls++;
    } else if (rings.isEmpty()) {
      skipIncomplete();
    } else {
      OptionalDouble height =
          metres(
              tags, "height", "building:height", "est_height", "render_height", "measuredheight");
      OptionalDouble levels =
          metres(tags, "building:levels", "levels", "num_floors", "floors", "storeys");
      DoubleStream heights =
          DoubleStream.concat(height.stream(), levels.stream().map(count -> STOREY_HEIGHT * count));
      buildings.add(new Building(rings, heights.filter(Limits.WALL_SIZE::contains).findFirst()));
    }
  }

  /** For a building with a part of its outline missing from the file. */
  void skipIncomplete() {
    incomplete++;
  }

  void addStreet(List<Vec3> points, String kind) {
    if (points.size() > 1) {
      boolean narrow = kind.matches("footway|path|steps|cycleway|corridor|platform");
      streets.add(new Street(points, narrow ? 1.2 : kind.equals("service") ? 3 : 7));
    }
  }

  /** The first of these tags that is a positive number, perhaps with a unit. */
  private static OptionalDouble metres(Map<String, String> tags, String... keys) {
    return Stream.of(keys)
        .map(key -> LENGTH.matcher(tags.getOrDefault(key, "").strip().toLowerCase(Locale.ROOT)))
        .filter(Matcher::matches)
        .mapToDouble(
            found -> {
              double number = Double.parseDouble(found.group(1).replace(',', '.'));
              boolean feet = found.group(2) != null && !found.group(2).startsWith("m");
              double inches = found.group(3) == null ? 0 : Double.parseDouble(found.group(3));
              return feet ? LengthUnit.FOOT.metres() * (number + inches / 12) : number;
            })
        .filter(value -> value > 0)
        .findFirst();
  }

  @Override
  public ImportedBuilding building(ImportOptions options) {
    if (buildings.isEmpty()) {
      throw new InputException(
          "The map has no buildings with an outline. Export an area that has some, with their nodes.");
    }
    ImportSummary summary = ImportSummary.empty();
    UnaryOperator<Vec3> toMetres = projection(options, summary);
    double[] known =
        buildings.stream().flatMapToDouble(building -> building.height.stream()).sorted().toArray();
    double usual = options.heightOr(known.length == 0 ? USUAL_HEIGHT : known[known.length / 2]);
    List<Wall> edges = edges(options, usual, toMetres);
    CompletableFuture<FloorPlan> picture =
        CompletableFuture.supplyAsync(
            () -> picture(edges, toMetres), task -> Threads.daemon(task, "map-picture").start());
    WallCleaner cleaned = WallCleaner.clean(edges, TOLERANCE, 0);
    if (cleaned.walls().size() > Limits.MOST_WALLS) {
      throw tooLarge();
    }

    summary.take(
        "%s, %,.0f m round.",
        AdviceText.count(buildings.size(), "building"), WallGeometry.length(edges));
    cleaned.summary().ifPresent(summary::take);
    if (known.length < buildings.size()) {
      summary.assume(
          "%d of them give no height, and are %.1f m high%s.",
          buildings.size() - known.length,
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
        List.of());
  }

  private static InputException tooLarge() {
    return new InputException(
        "The map's buildings have more than the limit of 10,000 walls. Export a smaller area.");
  }

  /** Onto the plane that touches the WGS 84 ellipsoid at the centre, with x east and y north. */
  private UnaryOperator<Vec3> projection(ImportOptions options, ImportSummary summary) {
    Region all =
        Region.around(
            buildings.stream()
                .flatMap(building -> building.rings.stream())
                .flatMap(List::stream)
                .toList());
    Vec3 origin =
        centre != null && all.widened(0.05).contains(centre)
            ? centre
            : all.min().plus(all.max()).times(0.5);
    if (projected) {
      LengthUnit unit = Objects.requireNonNullElse(options.unit(), LengthUnit.METRE);
      summary.assume(
          "The coordinates are not degrees, and are read as %s. The origin is at (%.1f, %.1f).",
          unit.plural(), origin.x(), origin.y());
      return point -> point.minus(origin).times(unit.metres());
    }
    if (all.size().length() > 1) {
      throw new InputException(
          "The map's buildings are spread over more than a degree. Export a smaller area.");
    }
    double latitude = Math.toRadians(origin.y());
    double squared = 0.00669437999014;
    double flattened = 1 - squared * Math.pow(Math.sin(latitude), 2);
    double perDegree = Math.toRadians(6_378_137 / Math.sqrt(flattened));
    summary.take(
        "The origin is at latitude %.6f° and longitude %.6f°, with x east and y north.",
        origin.y(), origin.x());
    return point ->
        new Vec3(
            (point.x() - origin.x()) * perDegree * Math.cos(Math.toRadians(point.y())),
            (point.y() - origin.y()) * perDegree * (1 - squared) / flattened,
            0);
  }

  private FloorPlan picture(List<Wall> walls, UnaryOperator<Vec3> toMetres) {
    FloorPlanCanvas canvas = new FloorPlanCanvas(WallGeometry.extent(walls).widened(15));
    streets.forEach(
        street ->
            canvas.line(street.points.stream().map(toMetres).toList(), street.width, 0xe4e7ea));
    buildings.forEach(
        building ->
            canvas.fill(
                building.rings.stream().map(ring -> ring.stream().map(toMetres).toList()).toList(),
                0xcfc8bf));
    return canvas.finish();
  }

  private void describeLeftOut(ImportSummary summary) {
    summary.leaveOut(withoutWalls, "structure", " with no walls at street level, such as a roof.");
    if (incomplete > 0) {
      summary.leaveOut(
          "Parts of "
              + AdviceText.count(incomplete, "building")
              + " whose outline is not all in the file.");
    }
    summary.leaveOut("Trees, terrain and everything but buildings.");
  }

  /**
   * A wall along each edge of each outline. A building with no height gets the {@code usual} one.
   */
  private List<Wall> edges(ImportOptions options, double usual, UnaryOperator<Vec3> toMetres) {
    List<Wall> edges = new ArrayList<>();
    for (Building building : buildings) {
      double height = Math.rint(1000 * building.height.orElse(usual)) / 1000;
      Wall kind = WallGeometry.kind(options.materialOrConcrete(), height);
      for (List<Vec3> ring : building.rings) {
        edges.addAll(WallGeometry.along(kind, ring.stream().map(toMetres).toList()));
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

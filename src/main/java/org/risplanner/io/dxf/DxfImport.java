package org.risplanner.io.dxf;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.building.BuildingSource;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.building.LayerRole;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.walls.WallGeometry;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Region;
import org.risplanner.plan.Wall;

/** A building from a DXF drawing. */
public final class DxfImport implements BuildingSource {
  /**
   * A building further from the origin than this, in metres, is in map coordinates and is moved.
   */
  private static final double FAR = 2000;

  /** Walls further apart than this, in metres, may be other storeys or buildings. */
  private static final double APART = 1.5;

  private final DxfDrawing drawing;
  private final List<Layer> layers;
  private final @Nullable LengthUnit claimed;

  public DxfImport(byte[] bytes) {
    DxfFile file = DxfFile.parse(bytes);
    claimed = file.unit;
    drawing = new DxfDrawing(file);
    layers = drawing.layers();
    if (layers.stream().allMatch(layer -> layer.lines().isEmpty())) {
      throw new InputException(
          "The drawing's model space has no lines, arcs or polylines"
              + (drawing.unread().isEmpty()
                  ? "."
                  : ", only "
                      + counted(drawing.unread(), " × ")
                      + ". Explode these or bind them, and save it again.")
              + (drawing.unshown().isEmpty() ? "" : " " + unshown()));
    }
  }

  /** The roles under which only the named layers make walls. */
  public Map<String, LayerRole> only(List<String> names) {
    return LayerNames.only(layers, names);
  }

  /** The picture of the chosen crop, with the layers that are not hidden. */
  public Sheet sheet(ImportOptions options) {
    List<Layer> shown = shown(layers, LayerNames.roles(layers, options.layers()));
    return new Sheet(
        shown, Objects.requireNonNullElseGet(options.crop(), () -> sheetExtent(shown)));
  }

  private static List<Layer> shown(List<Layer> layers, Map<String, LayerRole> roles) {
    return layers.stream().filter(layer -> roles.get(layer.name()) != LayerRole.HIDDEN).toList();
  }

  private static Optional<Region> extent(Stream<Polyline> lines) {
    return Optional.of(lines.flatMap(line -> line.points().stream()).toList())
        .filter(points -> !points.isEmpty())
        .map(Region::around);
  }

  private Region sheetExtent(List<Layer> shown) {
    Region box =
        extent(shown.stream().flatMap(Layer::drawn))
            .or(() -> extent(layers.stream().flatMap(Layer::drawn)))
            .orElseThrow();
    return Sheet.rounded(box.size().length() > 0 ? box : box.widened(1));
  }

  @Override
  public ImportedBuilding building(ImportOptions options) {
    ImportSummary summary = ImportSummary.empty();
    Map<String, LayerRole> roles = LayerNames.roles(layers, options.layers());
    List<Layer> taken = cropped(options.crop(), roles, summary);
    if (taken.stream()
            .noneMatch(
                layer ->
                    roles.get(layer.name()) == LayerRole.WALLS
                        && !layer.lines().isEmpty()
                        && !LayerNames.namesColumns(layer.name()))
        && !options.layers().containsValue(LayerRole.WALLS)) {
      proposeByLength(taken, roles, options, summary);
    }
    Region extent =
        extent(
                with(taken, roles, LayerRole.WALLS, LayerRole.GLASS)
                    .flatMap(layer -> layer.lines().stream()))
            .orElseGet(() -> sheetExtent(taken));
    LengthUnit unit =
        unit(options, taken, roles, Math.max(extent.size().x(), extent.size().y()), summary);
    double scale = unit.metres();
    if (extent.size().length() * scale > Limits.COORDINATE.max()) {
      throw InputException.of(
          "In %s, the walls would span %.0f km. Choose another unit or other layers, or crop the sheet, which spans %s.",
          unit.plural(),
          extent.size().length() * scale / 1000,
          Sheet.describe(sheetExtent(shown(layers, roles))));
    }
    Vec3 corner = extent.min().times(scale).rounded(0);
    Vec3 origin = corner.length() > FAR ? corner : Vec3.ZERO;
    if (!origin.equals(Vec3.ZERO)) {
      summary.assume(
          "The plan's origin is the drawing's point (%.0f, %.0f) m.", origin.x(), origin.y());
    }
    UnaryOperator<Vec3> toMetres = point -> point.times(scale).minus(origin);
    describeLayers(roles, summary);
    double height = options.heightOr(Wall.USUAL_HEIGHT);
    List<Wall> walls = new DxfWalls(taken, roles, toMetres, scale, summary).build(options, height);
    summary.assume("Every wall is %.2f m high.", height);
    suggestCrops(walls, point -> point.plus(origin).times(1 / scale), summary);
    Region area = new Region(toMetres.apply(extent.min()), toMetres.apply(extent.max()));
    return new ImportedBuilding(
        walls,
        height,
        Sheet.floorPlan(
            shown(taken, roles),
            area.widened(Math.max(0.5, 0.06 * area.size().length())),
            toMetres,
            scale),
        List.of(),
        0,
        "",
        new ImportedBuilding.Choices(Collections.unmodifiableMap(roles), unit, List.of(), 0),
        summary,
        List.of());
  }

  private static Stream<Layer> with(
      List<Layer> layers, Map<String, LayerRole> roles, LayerRole... wanted) {
    return layers.stream().filter(layer -> Arrays.asList(wanted).contains(roles.get(layer.name())));
  }

  private List<Layer> cropped(
      @Nullable Region crop, Map<String, LayerRole> roles, ImportSummary summary) {
    String sheet =
        "The sheet spans "
            + Sheet.describe(sheetExtent(shown(layers, roles)))
            + " in the drawing's units.";
    if (crop == null) {
      summary.take(sheet);
      return layers;
    }
    // The margin keeps a line that lies on the crop's edge, whatever the rounding.
    Clip clip = Clip.of(crop.widened(1e-9 * crop.size().length()));
    List<Layer> taken = layers.stream().map(layer -> layer.within(clip)).toList();
    if (shown(taken, roles).stream().allMatch(layer -> layer.lines().isEmpty())) {
      throw new InputException("The crop " + Sheet.describe(crop) + " holds no lines. " + sheet);
    }
    summary.take(sheet + " The crop is " + Sheet.describe(crop) + ".");
    long cut = shown(layers, roles).stream().flatMap(Layer::drawn).filter(clip::cuts).count();
    summary.leaveOut(cut, "line", " outside the crop, in whole or in part.");
    return taken;
  }

  /** Where the walls fall into several sizeable groups, none of which lies within another. */
  private static void suggestCrops(
      List<Wall> walls, UnaryOperator<Vec3> toDrawing, ImportSummary summary) {
    double least = 0.08 * WallGeometry.length(walls);
    List<Region> boxes =
        WallGeometry.groups(walls, APART).stream()
            .filter(group -> group.size() >= 4 && WallGeometry.length(group) >= least)
            .map(group -> WallGeometry.extent(group).widened(APART / 2))
            .toList();
    List<String> crops =
        boxes.stream()
            .filter(
                box ->
                    boxes.stream()
                            .filter(other -> other.contains(box.min()) && other.contains(box.max()))
                            .count()
                        == 1)
            .map(
                box ->
                    Sheet.describe(
                        Sheet.rounded(
                            new Region(toDrawing.apply(box.min()), toDrawing.apply(box.max())))))
            .toList();
    if (crops.size() > 1) {
      summary.assume(
          "%d separate groups of walls are one site. To take one by itself, crop to %s.",
          crops.size(), String.join(" or ", crops));
    }
  }

  /** For a drawing whose layers' names say nothing, such as one with everything on layer 0. */
  private static void proposeByLength(
      List<Layer> layers,
      Map<String, LayerRole> roles,
      ImportOptions options,
      ImportSummary summary) {
    layers.stream()
        .filter(layer -> !options.layers().containsKey(layer.name()) && !layer.lines().isEmpty())
        .filter(
            layer ->
                roles.get(layer.name()) == LayerRole.PICTURE
                    || (roles.get(layer.name()) == LayerRole.DOORS
                        && LayerNames.namesWalls(layer.name())))
        .max(
            Comparator.comparing((Layer layer) -> LayerNames.namesWalls(layer.name()))
                .thenComparingDouble(
                    layer -> layer.lines().stream().mapToDouble(Polyline::length).sum()))
        .ifPresent(
            layer -> {
              roles.put(layer.name(), LayerRole.WALLS);
              summary.assume(
                  "No layer is named for walls alone, so the likeliest is taken. Check that no furniture has become a wall.");
            });
  }

  private LengthUnit unit(
      ImportOptions options,
      List<Layer> taken,
      Map<String, LayerRole> roles,
      double size,
      ImportSummary summary) {
    if (options.unit() != null) {
      summary.take("Lengths in %s, as chosen.", options.unit().plural());
      return options.unit();
    }
    // Arcs with no leaf may be handles, or rounded corners.
    List<Swing> doors =
        with(taken, roles, LayerRole.DOORS, LayerRole.WALLS, LayerRole.GLASS)
            .flatMap(layer -> DoorShape.on(layer, radius -> radius < size / 3).stream())
            .filter(DoorShape::hasLeaf)
            .map(DoorShape::swing)
            .toList();
    if (doors.isEmpty()) {
      doors =
          with(taken, roles, LayerRole.DOORS).flatMap(layer -> layer.swings().stream()).toList();
    }
    return new UnitGuess(
            with(taken, roles, LayerRole.WALLS)
                .filter(layer -> !LayerNames.namesColumns(layer.name()))
                .flatMap(layer -> layer.lines().stream())
                .toList(),
            doors,
            shown(taken, roles).stream().flatMap(layer -> layer.texts().stream()),
            size)
        .decide(claimed, summary);
  }

  private void describeLayers(Map<String, LayerRole> roles, ImportSummary summary) {
    Function<LayerRole, List<String>> names =
        role -> with(layers, roles, role).map(layer -> LayerNames.shortName(layer.name())).toList();
    for (LayerRole role : List.of(LayerRole.WALLS, LayerRole.GLASS, LayerRole.DOORS)) {
      if (roles.containsValue(role)) {
        summary.take(
            "Layers of " + role.key() + ": " + ImportSummary.list(names.apply(role)) + ".");
      }
    }
    List<String> hidden = names.apply(LayerRole.HIDDEN);
    summary.leaveOut(hidden.size(), "hidden layer", ": " + ImportSummary.list(hidden) + ".");
    long notes =
        with(layers, roles, LayerRole.WALLS, LayerRole.GLASS, LayerRole.DOORS)
            .mapToLong(layer -> layer.notes().size())
            .sum();
    summary.leaveOut(
        notes,
        "line",
        " of dimensions, leaders and patterns on the building's layers, kept only in the picture.");
    if (!drawing.unshown().isEmpty()) {
      summary.leaveOut(unshown());
    }
    if (!drawing.unread().isEmpty()) {
      summary.leaveOut("Entities that are not read: " + counted(drawing.unread(), " × ") + ".");
    }
  }

  private String unshown() {
    return "Entities that model space does not show: " + counted(drawing.unshown(), " ") + ".";
  }

  private static String counted(Map<String, Integer> counts, String between) {
    return ImportSummary.list(
        counts.entrySet().stream().map(each -> each.getValue() + between + each.getKey()).toList());
  }
}

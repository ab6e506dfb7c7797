package org.risplanner.io.dxf;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.building.BuildingSource;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.building.LayerRole;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.dxf.DxfCurves.Polyline;
import org.risplanner.io.dxf.DxfDrawing.Layer;
import org.risplanner.io.dxf.DxfDrawing.Text;
import org.risplanner.io.images.FloorPlanCanvas;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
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

  private static final int LINE_COLOUR = 0x8a9097;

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
                  : ", only " + unread() + ". Explode these or bind them, and save it again."));
    }
  }

  /** The roles under which only the named layers make walls. */
  public Map<String, LayerRole> only(List<String> names) {
    return LayerNames.only(layers, names);
  }

  @Override
  public ImportedBuilding building(ImportOptions options) {
    ImportSummary summary = ImportSummary.empty();
    Map<String, LayerRole> roles = LayerNames.roles(layers, options.layers());
    if (!roles.containsValue(LayerRole.WALLS) && options.layers().size() < layers.size()) {
      proposeByLength(roles, options, summary);
    }
    List<Layer> building =
        layers.stream()
            .filter(
                layer ->
                    roles.get(layer.name()) == LayerRole.WALLS
                        || roles.get(layer.name()) == LayerRole.GLASS)
            .filter(layer -> !layer.lines().isEmpty())
            .toList();
    Region extent =
        Region.around(
            (building.isEmpty() ? layers : building)
                .stream()
                    .flatMap(layer -> layer.lines().stream())
                    .flatMap(line -> line.points().stream())
                    .toList());
    LengthUnit unit = unit(options, roles, Math.max(extent.size().x(), extent.size().y()), summary);
    double scale = unit.metres();
    if (extent.size().length() * scale > Limits.COORDINATE.max()) {
      throw InputException.of(
          "In %s, the walls would span %.0f km. Choose another unit or other layers.",
          unit.plural(), extent.size().length() * scale / 1000);
    }
    Vec3 corner = extent.min().times(scale).rounded(0);
    Vec3 origin = corner.length() > FAR ? corner : Vec3.ZERO;
    if (!origin.equals(Vec3.ZERO)) {
      summary.assume(
          "The plan's origin is the drawing's point (%.0f, %.0f) m.", origin.x(), origin.y());
    }
    UnaryOperator<Vec3> toMetres = point -> point.times(scale).minus(origin);
    for (LayerRole role : List.of(LayerRole.WALLS, LayerRole.GLASS, LayerRole.DOORS)) {
      List<String> names =
          roles.keySet().stream()
              .filter(name -> roles.get(name) == role)
              .map(LayerNames::shortName)
              .toList();
      if (!names.isEmpty()) {
        summary.take("Layers of " + role.key() + ": " + ImportSummary.list(names) + ".");
      }
    }
    double height = options.heightOr(Wall.USUAL_HEIGHT);
    List<Wall> walls = new DxfWalls(layers, roles, toMetres, scale, summary).build(options, height);
    summary.assume("Every wall is %.2f m high.", height);
    describeLeftOut(roles, summary);
    Region area = new Region(toMetres.apply(extent.min()), toMetres.apply(extent.max()));
    return new ImportedBuilding(
        walls,
        height,
        picture(roles, area.widened(Math.max(0.5, 0.06 * area.size().length())), toMetres, scale),
        List.of(),
        0,
        "",
        new ImportedBuilding.Choices(Collections.unmodifiableMap(roles), unit, List.of(), 0),
        summary,
        List.of());
  }

  private String unread() {
    return ImportSummary.list(
        drawing.unread().entrySet().stream()
            .map(each -> each.getValue() + " × " + each.getKey())
            .toList());
  }

  /** For a drawing whose layers' names say nothing, such as one with everything on layer 0. */
  private void proposeByLength(
      Map<String, LayerRole> roles, ImportOptions options, ImportSummary summary) {
    layers.stream()
        .filter(
            layer ->
                roles.get(layer.name()) == LayerRole.PICTURE
                    && !options.layers().containsKey(layer.name())
                    && !layer.lines().isEmpty())
        .max(
            Comparator.comparingDouble(
                layer -> layer.lines().stream().mapToDouble(Polyline::length).sum()))
        .ifPresent(
            layer -> {
              roles.put(layer.name(), LayerRole.WALLS);
              summary.assume(
                  "No layer's name says walls, so the one with the most lines is taken. Check that no furniture has become a wall.");
            });
  }

  private LengthUnit unit(
      ImportOptions options, Map<String, LayerRole> roles, double size, ImportSummary summary) {
    LengthUnit unit =
        options.unit() != null
            ? options.unit()
            : UnitGuess.of(
                layers.stream()
                    .filter(layer -> roles.get(layer.name()) == LayerRole.WALLS)
                    .flatMap(layer -> layer.lines().stream())
                    .toList(),
                layers.stream()
                    .filter(layer -> roles.get(layer.name()) == LayerRole.DOORS)
                    .flatMap(layer -> layer.swings().stream())
                    .toList(),
                size,
                claimed);
    if (options.unit() != null || unit == claimed) {
      summary.take(
          "Lengths in %s, as %s.",
          unit.plural(), options.unit() != null ? "chosen" : "the file says");
    } else {
      summary.assume(
          "Lengths are in %s, to judge by the walls, the doors and the size. The file %s.",
          unit.plural(), claimed == null ? "gives no unit" : "claims " + claimed.plural());
    }
    return unit;
  }

  private FloorPlan picture(
      Map<String, LayerRole> roles, Region area, UnaryOperator<Vec3> toMetres, double scale) {
    FloorPlanCanvas canvas = new FloorPlanCanvas(area);
    for (Layer layer : layers) {
      if (roles.get(layer.name()) != LayerRole.HIDDEN) {
        for (Polyline line : layer.lines()) {
          canvas.line(line.points().stream().map(toMetres).toList(), 0, LINE_COLOUR);
        }
        for (Text text : layer.texts()) {
          Vec3 at = toMetres.apply(text.at());
          canvas.text(
              text.text(), at, text.height() * scale, text.radians(), text.anchor(), 0x404449);
        }
      }
    }
    return canvas.finish();
  }

  private void describeLeftOut(Map<String, LayerRole> roles, ImportSummary summary) {
    long hidden = roles.values().stream().filter(role -> role == LayerRole.HIDDEN).count();
    summary.leaveOut(hidden, "hidden layer", ".");
    if (!drawing.unread().isEmpty()) {
      summary.leaveOut("Entities that are not read: " + unread() + ".");
    }
  }
}

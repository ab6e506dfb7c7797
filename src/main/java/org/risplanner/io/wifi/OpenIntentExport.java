package org.risplanner.io.wifi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.building.AccessPoint;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.io.files.FileNames;
import org.risplanner.io.files.Json;
import org.risplanner.io.images.FloorPlanCanvas;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;
import org.risplanner.plan.WallPiece;
import org.risplanner.propagation.building.Slab;

/**
 * Writes a plan's building as an OpenIntent 2.0 archive. The format has no surfaces, so they become
 * markers.
 */
public final class OpenIntentExport {
  /** A marker's name and text, for what the format cannot hold. */
  static final String OWN_MARKER = "RIS Planner";

  private static final Pattern OWN_TEXT =
      Pattern.compile(
          "Walls are in pixels. Losses are for (\\d+\\.\\d+) MHz, (\\d+\\.\\d+) MHz wide, from (\\d{1,3}) antennas with (-?\\d+\\.\\d+) dBm.");

  /** With no ceiling, the floor's height is at least so many metres above every base station. */
  private static final double HEADROOM = 0.1;

  private final Plan plan;
  private final FloorPlan drawing;
  private final double pixelsPerMetre;
  private final String name;
  private final ObjectNode root = Json.object().put("openintent_version", "2.0.1");
  private final Map<List<Object>, String> materials = new HashMap<>();

  private OpenIntentExport(Plan plan) {
    this.plan = plan;
    name = plan.name().isBlank() ? "Floor" : plan.name();
    drawing = covering(plan);
    pixelsPerMetre = drawing.picture().width() / drawing.width();
  }

  /**
   * Returns the plan's point that is the file's origin, since the format has no negative
   * coordinates.
   */
  public static Vec3 write(Plan plan, Path file) {
    OpenIntentExport export = new OpenIntentExport(plan);
    byte[] picture = export.drawing.picture().bytes();
    String stem = FileNames.from(export.name);
    String pictureName = "images/" + stem + (picture[0] == (byte) 0xFF ? ".jpg" : ".png");
    export.addFloor("file://" + pictureName);
    export.addAccessPoints();
    AtomicFiles.write(
        file,
        stream -> {
          ZipOutputStream archive = new ZipOutputStream(stream);
          archive.putNextEntry(new ZipEntry("openintent-" + stem + ".json"));
          archive.write(Json.print(export.root).getBytes(StandardCharsets.UTF_8));
          archive.putNextEntry(new ZipEntry(pictureName));
          archive.write(picture);
          archive.finish();
        });
    return export.drawing.origin();
  }

  /** The plan's own floor plan if everything lies on it, and otherwise a larger one. */
  private static FloorPlan covering(Plan plan) {
    Layout layout = plan.layout();
    FloorPlan own = plan.attachments().floorPlan();
    List<Vec3> corners = own == null ? List.of(Vec3.ZERO) : own.corners();
    List<Vec3> points = new ArrayList<>(corners);
    layout.items().forEach(item -> points.add(layout.positionOf(item).withZ(0)));
    layout.walls().stream().flatMap(Wall::ends).forEach(points::add);
    Region all = Region.around(points);
    if (own != null && all.equals(Region.around(corners))) {
      return own;
    }
    FloorPlanCanvas canvas =
        new FloorPlanCanvas(new Region(all.min(), all.max().plus(new Vec3(1, 1, 0))));
    Optional.ofNullable(own).ifPresent(canvas::picture);
    layout
        .walls()
        .forEach(wall -> canvas.line(List.of(wall.from(), wall.to()), wall.thickness(), 0x8a9097));
    return canvas.finish();
  }

  private void addFloor(String address) {
    ObjectNode floor =
        root.putArray("floorplans").addObject().put("name", name).put("map_uri", address);
    double height =
        plan.environment().ceiling() != null
            ? plan.environment().ceiling().height()
            : Math.max(
                plan.layout().walls().stream()
                    .mapToDouble(Wall::height)
                    .max()
                    .orElse(Wall.USUAL_HEIGHT),
                plan.layout().baseStations().stream()
                    .mapToDouble(station -> station.position().z() + HEADROOM)
                    .max()
                    .orElseThrow());
    ArrayNode dimensions = floor.putArray("dimensions");
    units()
        .forEach(
            (unit, scale) ->
                dimensions
                    .addObject()
                    .put("width", rounded(scale * drawing.width()))
                    .put("length", rounded(scale * drawing.height()))
                    .put("height", rounded(scale * height))
                    .put("unit", unit));
    for (WallPiece piece :
        plan.layout().walls().stream().flatMap(OpenIntentExport::pieces).toList()) {
      ObjectNode segment =
          floor.withArrayProperty("wall_segments").addObject().put("wall_type", material(piece));
      put(piece.from(), pixelsPerMetre, segment.putObject("start_point"));
      put(piece.to(), pixelsPerMetre, segment.putObject("end_point"));
    }
    for (int l = 0; l < plan.layout().surfaces().size(); l++) {
      Surface surface = plan.layout().surfaces().get(l);
      String text =
          AdviceText.format(
              "%d x %d elements, facing %.1f degrees anticlockwise from +x, tilt %.1f degrees",
              surface.grid().columns(),
              surface.grid().rows(),
              surface.mounting().azimuthDeg(),
              surface.mounting().tiltDeg());
      ObjectNode marker = addMarker(floor, "RIS " + (l + 1), text);
      coordinate(surface.position(), "meters", 1, marker.putObject("coordinate"));
    }
    BaseStation station = BaseStations.on(plan.layout()).get(0);
    addMarker(
        floor,
        OWN_MARKER,
        AdviceText.format(
            "Walls are in pixels. Losses are for %.3f MHz, %.3f MHz wide, from %d antennas with %.2f dBm.",
            plan.radio().frequencyHz() / 1e6,
            plan.radio().bandwidthHz() / 1e6,
            station.antennas(),
            station.powerDbm()));
    if (!plan.attachments().credit().isEmpty()) {
      addMarker(floor, "Credit", plan.attachments().credit());
    }
  }

  /** The plan's radio, if a floor was written here. It may be outside the format's bands. */
  static Optional<AccessPoint.Transmitter> radioOf(JsonNode floor) {
    return Json.entries(floor.path("reference_markers"))
        .filter(marker -> marker.path("name").asText().equals(OWN_MARKER))
        .map(marker -> OWN_TEXT.matcher(marker.path("reference_text").asText().replace('−', '-')))
        .filter(Matcher::matches)
        .map(
            text ->
                new AccessPoint.Transmitter(
                    1e6 * Double.parseDouble(text.group(1)),
                    1e6 * Double.parseDouble(text.group(2)),
                    Integer.parseInt(text.group(3)),
                    Double.parseDouble(text.group(4)),
                    1e6 * Double.parseDouble(text.group(1)),
                    true))
        .findFirst();
  }

  static ObjectNode addMarker(ObjectNode owner, String name, String text) {
    ObjectNode marker = owner.withArrayProperty("reference_markers").addObject();
    return marker.put("name", name).put("reference_text", text);
  }

  /** Open doors are gaps. A wall that is open along its whole foot keeps the part above. */
  private static Stream<WallPiece> pieces(Wall wall) {
    List<List<WallPiece>> columns = WallPiece.columns(wall);
    return (columns.size() == 1 && columns.get(0).get(0).isOpen()
            ? columns.get(0)
            : WallPiece.inPlanView(wall))
        .stream().filter(piece -> !piece.isOpen());
  }

  private Map<String, Double> units() {
    return new TreeMap<>(
        Map.of("pixels", pixelsPerMetre, "meters", 1.0, "feet", 1 / LengthUnit.FOOT.metres()));
  }

  /** A door or a window becomes a wall of full height, as Wi-Fi planners draw it. */
  private String material(WallPiece piece) {
    Wall wall = piece.asWall().withHeight(piece.wall().height());
    double loss = Math.rint(100 * Slab.lossDb(wall, plan, 0)) / 100;
    String label =
        wall.radioMaterial().label()
            + (piece.opening() == null ? "" : " " + piece.opening().kind().key());
    double bottom = piece.opening() == null ? piece.bottom() : 0;
    return materials.computeIfAbsent(
        List.of(label, wall.thickness(), bottom, wall.height(), loss),
        kind -> {
          ObjectNode material = root.withArrayProperty("wall_materials").addObject();
          String unique = label + " " + root.path("wall_materials").size();
          material
              .put("name", unique)
              .put("thickness_m", wall.thickness())
              .put("top_height", wall.height())
              .putObject("rf_properties")
              .put("attenuation_flat", loss);
          if (bottom > 0) {
            material.put("bottom_height", bottom);
          }
          if (!wall.radioMaterial().isCustom()) {
            material.put(
                "itu_material_type",
                wall.radioMaterial().boardThickness() > 0
                    ? "plasterboard"
                    : wall.radioMaterial().label());
          }
          return unique;
        });
  }

  private void addAccessPoints() {
    Layout layout = plan.layout();
    List<String> names =
        ImportOptions.distinct(
            IntStream.range(0, layout.baseStations().size())
                .mapToObj(b -> BaseStations.name(layout, b))
                .toList());
    for (int b = 0; b < names.size(); b++) {
      BaseStation station = layout.baseStations().get(b);
      ObjectNode point = root.withArrayProperty("accesspoints").addObject();
      ArrayNode places =
          point.put("name", names.get(b)).put("floorplan_name", name).putArray("coordinates");
      units()
          .forEach(
              (unit, scale) -> coordinate(station.position(), unit, scale, places.addObject()));
      OpenIntentStations.write(station, plan, point);
    }
  }

  private void coordinate(Vec3 point, String unit, double scale, ObjectNode owner) {
    put(point, scale, owner.putObject("coordinate_xyz"))
        .put("z", rounded(scale * point.z()))
        .put("unit", unit);
  }

  private ObjectNode put(Vec3 point, double scale, ObjectNode json) {
    return json.put("x", rounded(scale * (point.x() - drawing.origin().x())))
        .put("y", rounded(scale * (point.y() - drawing.origin().y())));
  }

  static double rounded(double value) {
    return Math.rint(1e6 * value) / 1e6;
  }
}

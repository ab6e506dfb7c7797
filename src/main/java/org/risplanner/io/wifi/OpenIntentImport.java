package org.risplanner.io.wifi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.building.AccessPoint;
import org.risplanner.io.building.BuildingSource;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.building.MaterialNames;
import org.risplanner.io.files.Json;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Region;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Zone;

/**
 * A building from an OpenIntent file, version 1 or 2: one JSON file, alone or in a ZIP archive with
 * its pictures.
 */
public final class OpenIntentImport implements BuildingSource {
  private static final String PIXELS = "pixels";

  /** Walls may overrun the floor by a tenth. */
  private static final double MOST_FILL = 1.1;

  /** The size of a small room, in metres. */
  private static final double NEAR = 3;

  private final JsonNode root;
  private final List<JsonNode> floors;
  private final Function<String, Optional<Supplier<byte[]>>> pictures;

  /** {@code pictures} finds one in the archive by its file name. No address is ever followed. */
  public OpenIntentImport(JsonNode root, Function<String, Optional<Supplier<byte[]>>> pictures) {
    this.root = root;
    this.pictures = pictures;
    floors = Json.entries(root.path("floorplans")).toList();
    if (floors.isEmpty()) {
      throw new InputException("The OpenIntent file has no floor plan.");
    }
  }

  public static boolean isOne(JsonNode root) {
    return root.has("floorplans");
  }

  @Override
  public ImportedBuilding building(ImportOptions options) {
    ImportedBuilding.Choices choices =
        WifiFloor.choose(floors, options, floor -> !floor.path("wall_segments").isEmpty());
    JsonNode floor = floors.get(choices.floor());
    Map<String, Double> metresPer = new LinkedHashMap<>(Map.of("meters", 1.0));
    metresPer.put("feet", LengthUnit.FOOT.metres());
    JsonNode real =
        metresPer.keySet().stream()
            .flatMap(unit -> dimension(floor, unit).stream())
            .findFirst()
            .orElseThrow(
                () -> WifiFloor.lacks(choices, "dimensions in meters or feet, and so no scale."));
    double scale = metresPer.getOrDefault(real.path("unit").asText(), 1.0);
    Vec3 size =
        WifiFloor.size(
            scale * Json.requiredNumber(real, "width", "The floor"),
            scale * Json.requiredNumber(real, "length", "The floor"));
    dimension(floor, PIXELS)
        .ifPresent(pixels -> metresPer.put(PIXELS, size.x() / pixels.path("width").asDouble()));
    WifiFloor result = new WifiFloor(options, scale * Json.numberOr(real, "height", 0));
    Optional<AccessPoint.Transmitter> own = OpenIntentExport.radioOf(floor);
    addAccessPoints(floor, metresPer, own.orElse(null), result);
    LengthUnit unit = options.unit();
    // This planner writes walls in pixels.
    addWalls(
        floor,
        unit != null
            ? unit.metres()
            : own.isPresent()
                ? metresPer.getOrDefault(PIXELS, 1.0)
                : wallScale(floor, metresPer, size, result),
        result);
    addZones(floor, metresPer, result);
    addPicture(floor, size, result);
    result.skipAreas(floor.path("attenuation_areas").size());
    result.summary.leaveOut(floor.path("holes_in_floor").size(), "hole", " in the floor.");
    return result.building(choices, size);
  }

  private void addAccessPoints(
      JsonNode floor,
      Map<String, Double> metresPer,
      AccessPoint.@Nullable Transmitter own,
      WifiFloor result) {
    List<String> names = floors.stream().map(each -> each.path("name").asText()).toList();
    int floorless = 0;
    for (JsonNode point : Json.entries(root.path("accesspoints")).toList()) {
      String itsFloor = point.path("floorplan_name").asText();
      if (floors.size() == 1 || itsFloor.equals(floor.path("name").asText())) {
        List<AccessPoint> radios =
            OpenIntentRadios.radios(
                point, owner -> position(owner, metresPer), result.wantedBand(), own);
        if (radios.isEmpty()) {
          result.summary.leaveOut(
              "The access point "
                  + ImportSummary.shortened(point.path("name").asText())
                  + ", which has no position.");
        } else {
          result.addAccessPoint(radios);
        }
      } else if (!names.contains(itsFloor)) {
        floorless++;
      }
    }
    result.summary.leaveOut(floorless, "access point", " on none of the file's floors.");
  }

  private static Optional<JsonNode> dimension(JsonNode floor, String unit) {
    return Json.entries(floor.path("dimensions"))
        .filter(
            each -> each.path("unit").asText().equals(unit) && each.path("width").asDouble() > 0)
        .findFirst();
  }

  /**
   * The format gives walls no unit, and programs write pixels. Another unit is taken only if the
   * walls then fit the floor better: as pixels they overrun it, are tiny, or lie far from the
   * access points.
   */
  private static double wallScale(
      JsonNode floor, Map<String, Double> metresPer, Vec3 size, WifiFloor result) {
    List<Vec3> ends =
        Json.entries(floor.path("wall_segments"))
            .flatMap(wall -> Stream.of(wall.path("start_point"), wall.path("end_point")))
            .map(OpenIntentImport::wallEnd)
            .toList();
    if (ends.isEmpty()) {
      return 1;
    }
    Region box = Region.around(ends);
    ToDoubleFunction<Double> fill =
        scale -> scale * Math.max(box.max().x() / size.x(), box.max().y() / size.y());
    Predicate<Double> fits = scale -> fill.applyAsDouble(scale) <= MOST_FILL;
    Predicate<Double> surrounds =
        scale ->
            result
                .radios()
                .anyMatch(
                    point ->
                        new Region(box.min().times(scale), box.max().times(scale))
                            .widened(NEAR)
                            .contains(point.position().withZ(0)));
    Map.Entry<String, Double> unit =
        metresPer.entrySet().stream()
            .filter(
                each ->
                    each.getKey().equals("meters") || dimension(floor, each.getKey()).isPresent())
            .max(
                Comparator.<Map.Entry<String, Double>, Boolean>comparing(
                        each -> fits.test(each.getValue()))
                    .thenComparing(each -> box.size().length() * each.getValue() >= NEAR)
                    .thenComparing(
                        each ->
                            surrounds.test(each.getValue())
                                || (each.getKey().equals(PIXELS)
                                    && fill.applyAsDouble(each.getValue()) > 0.2))
                    .thenComparing(each -> each.getKey().equals(PIXELS))
                    .thenComparingDouble(
                        each -> -Math.abs(Math.log(fill.applyAsDouble(each.getValue())))))
            .orElseThrow();
    result.summary.assume(
        "The walls' points are in "
            + unit.getKey()
            + (fits.test(unit.getValue())
                ? ", to judge by the floor's size."
                : ", but overrun the floor. Check their size, and give the unit."));
    return unit.getValue();
  }

  private static Vec3 wallEnd(JsonNode point) {
    return new Vec3(
        Json.requiredNumber(point, "x", "A wall's end"),
        Json.requiredNumber(point, "y", "A wall's end"),
        0);
  }

  private static void addZones(JsonNode floor, Map<String, Double> metresPer, WifiFloor result) {
    int unplaced = 0;
    for (JsonNode area : Json.entries(floor.path("coverage_areas")).toList()) {
      // An outline may be repeated in each unit.
      List<Vec3> outline =
          metresPer.entrySet().stream()
              .map(
                  unit ->
                      Json.entries(area.path("area").path("coordinates"))
                          .flatMap(corner -> position(corner, Map.ofEntries(unit)).stream())
                          .map(corner -> corner.withZ(0).rounded(3))
                          .distinct()
                          .toList())
              .filter(corners -> corners.size() > 2)
              .findFirst()
              .orElse(List.of());
      if (outline.isEmpty()) {
        unplaced++;
      } else {
        result.zones.add(
            Zone.of("Area " + (result.zones.size() + 1), outline, Requirement.USUAL_WIFI)
                .withUsers(0)
                .withExcluded(area.path("exclusion").asBoolean()));
      }
    }
    result.summary.leaveOut(unplaced, "coverage area", " with no outline on the floor.");
  }

  private void addWalls(JsonNode floor, double scale, WifiFloor result) {
    Map<String, JsonNode> materials =
        WifiFloor.byKey(Json.entries(root.path("wall_materials")), "name");

    for (JsonNode wall : Json.entries(floor.path("wall_segments")).toList()) {
      String type = wall.path("wall_type").asText("an unknown type");
      JsonNode material = materials.getOrDefault(type, Json.object());
      double thickness =
          Json.numberOr(material, "thickness_m", Json.numberOr(wall, "thickness", 0));
      JsonNode radio = material.path("rf_properties");
      OptionalDouble loss = Json.optionalNumber(radio.path("attenuation_flat"));
      OptionalDouble perMetre = Json.optionalNumber(radio.path("attenuation_per_m"));
      if (loss.isEmpty() && perMetre.isPresent() && thickness > 0) {
        loss = OptionalDouble.of(perMetre.getAsDouble() * thickness);
      }
      String itu = material.path("itu_material_type").asText();
      Optional<RadioMaterial> stated = MaterialNames.guess(itu);
      result.addWall(
          stated.isEmpty() || stated.equals(MaterialNames.guess(type))
              ? type
              : type + " (" + itu + ")",
          wallEnd(wall.path("start_point")).times(scale),
          wallEnd(wall.path("end_point")).times(scale),
          loss,
          thickness,
          Json.numberOr(material, "bottom_height", Json.numberOr(wall, "bottom_height", 0)),
          Json.numberOr(material, "top_height", Json.numberOr(wall, "height", 0)));
    }
  }

  /** Versions of the format hold one place or a list of them, under several keys. */
  private static Optional<Vec3> position(JsonNode owner, Map<String, Double> metresPer) {
    List<JsonNode> places =
        Stream.concat(
                Json.entries(owner.path("coordinates")), Stream.of(owner, owner.path("coordinate")))
            .flatMap(
                each -> Stream.of(each.path("coordinate_xyz"), each.path("coordinates_xyz"), each))
            .flatMap(each -> each.isArray() ? Json.entries(each) : Stream.of(each))
            .toList();
    for (Map.Entry<String, Double> unit : metresPer.entrySet()) {
      for (JsonNode place : places) {
        if (place.path("unit").asText().equals(unit.getKey())) {
          double x = Json.requiredNumber(place, "x", "A position");
          double y = Json.requiredNumber(place, "y", "A position");
          double z =
              Json.numberOr(place, "z", WifiFloor.USUAL_ACCESS_POINT_HEIGHT / unit.getValue());
          return Optional.of(new Vec3(x, y, z).times(unit.getValue()));
        }
      }
    }
    return Optional.empty();
  }

  private void addPicture(JsonNode floor, Vec3 size, WifiFloor result) {
    String address = floor.path("map_uri").asText();
    Stream.of(address, address.replace("%20", " "))
        .flatMap(name -> pictures.apply(name).stream())
        .findFirst()
        .ifPresentOrElse(
            bytes -> result.setPicture(bytes, size.x()),
            () ->
                result.summary.leaveOut(
                    "The floor's picture, which is not in this file. Import the ZIP archive that holds both."));
  }
}

package org.risplanner.io.wifi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.risplanner.io.building.AccessPoint;
import org.risplanner.io.building.BuildingSource;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.building.MaterialNames;
import org.risplanner.io.files.Json;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;
import org.risplanner.plan.RadioMaterial;

/**
 * A building from an OpenIntent file, version 1 or 2: one JSON file, alone or in a ZIP archive with
 * its pictures.
 */
public final class OpenIntentImport implements BuildingSource {
  private static final String PIXELS = "pixels";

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
    for (JsonNode point : Json.entries(root.path("accesspoints")).toList()) {
      if (floors.size() == 1
          || point.path("floorplan_name").asText().equals(floor.path("name").asText())) {
        String name = ImportSummary.shortened(point.path("name").asText());
        position(point, metresPer)
            .ifPresentOrElse(
                at -> result.accessPoints.add(accessPoint(point, at, options)),
                () ->
                    result.summary.leaveOut(
                        "The access point " + name + ", which has no position."));
      }
    }
    addWalls(floor, wallScale(floor, metresPer, size, options, result.summary), result);
    addPicture(floor, size, result);
    result.skipAreas(floor.path("attenuation_areas").size());
    return result.building(choices, size);
  }

  private static Optional<JsonNode> dimension(JsonNode floor, String unit) {
    return Json.entries(floor.path("dimensions"))
        .filter(
            each -> each.path("unit").asText().equals(unit) && each.path("width").asDouble() > 0)
        .findFirst();
  }

  /** The format gives walls no unit, so the one is taken in which they best fill the floor. */
  private static double wallScale(
      JsonNode floor,
      Map<String, Double> metresPer,
      Vec3 size,
      ImportOptions options,
      ImportSummary summary) {
    double fill =
        Json.entries(floor.path("wall_segments"))
            .flatMap(wall -> Stream.of(wall.path("start_point"), wall.path("end_point")))
            .mapToDouble(
                point ->
                    Math.max(
                        point.path("x").asDouble() / size.x(),
                        point.path("y").asDouble() / size.y()))
            .max()
            .orElse(0);
    if (options.unit() != null || !(fill > 0)) {
      return options.unit() == null ? 1 : options.unit().metres();
    }
    Map.Entry<String, Double> unit =
        metresPer.entrySet().stream()
            .filter(
                each ->
                    each.getKey().equals("meters") || dimension(floor, each.getKey()).isPresent())
            .min(
                Comparator.comparingDouble(
                    each ->
                        (fill * each.getValue() > 1.1 ? 10 : 0)
                            + Math.abs(Math.log(fill * each.getValue()))))
            .orElseThrow();
    summary.assume("The walls' points are in " + unit.getKey() + ", to judge by the floor's size.");
    return unit.getValue();
  }

  private void addWalls(JsonNode floor, double scale, WifiFloor result) {
    Map<String, JsonNode> materials =
        WifiFloor.byKey(Json.entries(root.path("wall_materials")), "name");
    Function<JsonNode, Vec3> position =
        point ->
            new Vec3(
                    Json.requiredNumber(point, "x", "A wall's end"),
                    Json.requiredNumber(point, "y", "A wall's end"),
                    0)
                .times(scale);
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
          position.apply(wall.path("start_point")),
          position.apply(wall.path("end_point")),
          loss,
          thickness,
          Json.numberOr(material, "bottom_height", Json.numberOr(wall, "bottom_height", 0)),
          Json.numberOr(material, "top_height", Json.numberOr(wall, "height", 0)));
    }
  }

  private static Optional<Vec3> position(JsonNode point, Map<String, Double> metresPer) {
    List<JsonNode> owners =
        Stream.concat(
                Json.entries(point.path("coordinates")), Stream.of(point, point.path("coordinate")))
            .toList();
    for (Map.Entry<String, Double> unit : metresPer.entrySet()) {
      for (JsonNode owner : owners) {
        JsonNode place = owner.path("coordinate_xyz");
        if (place.path("unit").asText().equals(unit.getKey())) {
          double x = Json.requiredNumber(place, "x", "An access point");
          double y = Json.requiredNumber(place, "y", "An access point");
          double z =
              Json.numberOr(place, "z", WifiFloor.USUAL_ACCESS_POINT_HEIGHT / unit.getValue());
          return Optional.of(new Vec3(x, y, z).times(unit.getValue()));
        }
      }
    }
    return Optional.empty();
  }

  private static AccessPoint accessPoint(JsonNode point, Vec3 position, ImportOptions options) {
    return AccessPoint.of(
        point.path("name").asText(),
        position,
        Json.numberOr(point.path("orientation"), "rotation", 90),
        Json.entries(point.path("dot11_radios"))
            .filter(radio -> radio.has("band"))
            .filter(radio -> !radio.path("radio_function").asText().matches("DISABLED|MONITORING"))
            .map(OpenIntentImport::transmitter)
            .toList(),
        options.frequencyHz());
  }

  /** The format's power is that of each chain. */
  private static AccessPoint.Transmitter transmitter(JsonNode radio) {
    int band =
        radio.path("band").asText().contains("2.4")
            ? 2
            : radio.path("band").asText().contains("6") ? 6 : 5;
    int chains = Math.max(1, radio.path("mimo_chains").asInt(1));
    String width = radio.path("channel_width").asText().replaceFirst("(?s)\\D.*", "");
    return new AccessPoint.Transmitter(
        AccessPoint.channelHz(
            band, radio.path("channel").asInt(band == 2 ? 6 : band == 5 ? 36 : 37)),
        1e6 * (width.isEmpty() ? 20 : Double.parseDouble(width)),
        chains,
        Json.numberOr(radio, "transmit_power", 15) + Decibels.of(chains));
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

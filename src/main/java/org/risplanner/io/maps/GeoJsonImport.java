package org.risplanner.io.maps;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.risplanner.io.building.BuildingSource;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.files.Json;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;

/**
 * Reads buildings from GeoJSON. If any feature is tagged as a building only those count, and
 * otherwise every polygon does.
 */
public final class GeoJsonImport {
  private static final double EARTH_RADIUS = 6_378_137;

  private final MapFeatures map = new MapFeatures();
  private final boolean mercator;

  private GeoJsonImport(JsonNode root) {
    String system = root.path("crs").path("properties").path("name").asText("CRS84");
    mercator = system.matches(".*(3857|900913)");
    map.projected = !mercator && !system.matches(".*(CRS84|4326|4258|4269|4979)");
  }

  public static boolean isOne(JsonNode root) {
    return root.path("type")
        .asText()
        .matches("Feature(Collection)?|(Multi)?Polygon|GeometryCollection");
  }

  public static BuildingSource read(JsonNode root) {
    GeoJsonImport reader = new GeoJsonImport(root);
    List<JsonNode> features =
        root.has("features") ? Json.entries(root.path("features")).toList() : List.of(root);
    boolean tagged = features.stream().anyMatch(feature -> tags(feature).containsKey("building"));
    for (JsonNode feature : features) {
      Map<String, String> tags = tags(feature);
      JsonNode geometry = feature.has("geometry") ? feature.path("geometry") : feature;
      if (tags.containsKey("highway") && !tags.containsKey("building")) {
        reader
            .lines(geometry, "LineString")
            .forEach(line -> reader.map.addStreet(line, tags.getOrDefault("highway", "")));
      } else if (!tagged || tags.containsKey("building")) {
        List<List<Vec3>> rings = reader.lines(geometry, tagged ? "Polygon|LineString" : "Polygon");
        if (!rings.isEmpty()) {
          reader.map.addBuilding(rings, tags);
        }
      }
    }
    String stated =
        Stream.of("attribution", "copyright", "license")
            .map(key -> root.path(key).asText())
            .filter(text -> !text.isBlank())
            .findFirst()
            .orElse("");
    boolean fromOsm =
        stated.toLowerCase(Locale.ROOT).contains("openstreetmap")
            || tagged
            || features.stream().anyMatch(feature -> tags(feature).containsKey("osm_id"));
    reader.map.credit =
        fromOsm ? MapFeatures.OSM_CREDIT : stated.substring(0, Math.min(500, stated.length()));
    return reader.map;
  }

  /**
   * With keys in lower case. Some programs nest OpenStreetMap's tags, and some write
   * building_levels.
   */
  private static Map<String, String> tags(JsonNode feature) {
    Map<String, String> tags = new HashMap<>();
    Stream.of(feature.path("properties"), feature.path("properties").path("tags"))
        .flatMap(object -> object.properties().stream())
        .filter(tag -> tag.getValue().isValueNode() && !tag.getValue().isNull())
        .forEach(
            tag ->
                tags.put(
                    tag.getKey().toLowerCase(Locale.ROOT).replaceFirst("^building_", "building:"),
                    tag.getValue().asText()));
    return tags;
  }

  /** The rings or lines of a geometry, if its type is one of these or a collection of them. */
  private List<List<Vec3>> lines(JsonNode geometry, String types) {
    if (geometry.has("geometries")) {
      return Json.entries(geometry.path("geometries"))
          .flatMap(part -> lines(part, types).stream())
          .toList();
    }
    String type = geometry.path("type").asText();
    List<List<Vec3>> lines = new ArrayList<>();
    if (type.matches("(Multi)?(" + types + ")")) {
      for (JsonNode line : innermost(geometry.path("coordinates")).toList()) {
        List<Vec3> points = new ArrayList<>(Json.entries(line).map(this::point).toList());
        if (type.endsWith("Polygon")) {
          points.add(points.get(0));
        }
        lines.add(points);
      }
    }
    return lines;
  }

  private static Stream<JsonNode> innermost(JsonNode list) {
    return list.path(0).path(0).isArray()
        ? Json.entries(list).flatMap(GeoJsonImport::innermost)
        : list.isArray() && list.size() > 1 ? Stream.of(list) : Stream.empty();
  }

  private Vec3 point(JsonNode pair) {
    Supplier<InputException> refusal =
        () ->
            new InputException(
                "A position must be two numbers, not "
                    + ImportSummary.shortened(Json.print(pair))
                    + ".");
    double x = Json.optionalNumber(pair.path(0)).orElseThrow(refusal);
    double y = Json.optionalNumber(pair.path(1)).orElseThrow(refusal);
    if (mercator) {
      return new Vec3(
          Math.toDegrees(x / EARTH_RADIUS),
          Math.toDegrees(Math.atan(Math.sinh(y / EARTH_RADIUS))),
          0);
    }
    map.projected |= Math.abs(x) > 180 || Math.abs(y) > 90;
    return new Vec3(x, y, 0);
  }
}

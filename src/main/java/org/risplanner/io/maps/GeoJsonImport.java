package org.risplanner.io.maps;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.risplanner.io.building.BuildingSource;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.files.Json;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;

/**
 * Reads buildings from GeoJSON. A polygon is one if it is tagged so or has a height. In a file that
 * tags none, other polygons are too.
 */
public final class GeoJsonImport {
  /** As GDAL packs the tags that have no column of their own. */
  private static final Pattern PACKED_TAG =
      Pattern.compile("\"([^\"]{1,100})\"=>\"([^\"]{0,100})\"");

  private GeoJsonImport() {}

  public static boolean isOne(JsonNode root) {
    return root.path("type")
        .asText()
        .matches("Feature(Collection)?|(Multi)?Polygon|GeometryCollection");
  }

  public static BuildingSource read(JsonNode root) {
    MapFeatures map = new MapFeatures();
    List<JsonNode> features =
        root.has("features") ? Json.entries(root.path("features")).toList() : List.of(root);
    map.system =
        Stream.concat(
                Stream.of(root),
                features.stream()
                    .limit(1)
                    .flatMap(first -> Stream.of(first, first.path("geometry"))))
            .map(owner -> system(owner.path("crs")))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    boolean tagged = features.stream().anyMatch(feature -> tags(feature).isBuilding());
    boolean heights = features.stream().anyMatch(feature -> tags(feature).height().isPresent());
    for (JsonNode feature : features) {
      MapTags tags = tags(feature);
      JsonNode geometry = feature.has("geometry") ? feature.path("geometry") : feature;
      // A land register's "landuse" may describe a building, where OpenStreetMap's never does.
      boolean likely =
          tags.height().isPresent()
              ? !(tagged && tags.isOther())
              : !tagged && !(heights && tags.isOther());
      if (tags.isStreet()) {
        lines(geometry, "LineString").forEach(line -> map.addStreet(line, tags));
      } else if (tags.isBuilding()) {
        map.addBuilding(lines(geometry, "Polygon|LineString"), tags);
      } else {
        List<List<Vec3>> rings = likely ? lines(geometry, "Polygon") : List.of();
        if (rings.isEmpty()) {
          map.skipOther();
        } else {
          map.addBuilding(rings, tags);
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
            || features.stream()
                .map(GeoJsonImport::tags)
                .anyMatch(
                    tags ->
                        tags.get("building").matches("[a-z_]+") || !tags.get("osm_id").isEmpty());
    map.credit =
        fromOsm ? MapFeatures.OSM_CREDIT : stated.substring(0, Math.min(500, stated.length()));
    return map;
  }

  /** The name that "crs" gives, in any of the forms of GeoJSON's earlier versions. */
  private static String system(JsonNode crs) {
    JsonNode properties = crs.path("properties");
    if (properties.has("code")) {
      return "EPSG:" + properties.path("code").asInt();
    }
    return crs.isTextual()
        ? crs.asText()
        : properties.path("name").asText(properties.path("href").asText());
  }

  /**
   * With keys in lower case. Some programs nest OpenStreetMap's tags, and some write
   * building_levels.
   */
  private static MapTags tags(JsonNode feature) {
    Map<String, String> tags = new HashMap<>();
    Stream.of(feature.path("properties"), feature.path("properties").path("tags"))
        .flatMap(object -> object.properties().stream())
        .filter(tag -> tag.getValue().isValueNode() && !tag.getValue().isNull())
        .forEach(
            tag ->
                tags.put(
                    tag.getKey().toLowerCase(Locale.ROOT).replaceFirst("^building_", "building:"),
                    tag.getValue().asText()));
    PACKED_TAG
        .matcher(tags.getOrDefault("other_tags", ""))
        .results()
        .forEach(tag -> tags.putIfAbsent(tag.group(1), tag.group(2)));
    return new MapTags(tags);
  }

  /** The rings or lines of a geometry, if its type is one of these or a collection of them. */
  private static List<List<Vec3>> lines(JsonNode geometry, String types) {
    if (geometry.has("geometries")) {
      return Json.entries(geometry.path("geometries"))
          .flatMap(part -> lines(part, types).stream())
          .toList();
    }
    String type = geometry.path("type").asText();
    List<List<Vec3>> lines = new ArrayList<>();
    if (type.matches("(Multi)?(" + types + ")")) {
      for (JsonNode line : innermost(geometry.path("coordinates")).toList()) {
        List<Vec3> points = new ArrayList<>(Json.entries(line).map(GeoJsonImport::point).toList());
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

  private static Vec3 point(JsonNode pair) {
    Supplier<InputException> refusal =
        () ->
            new InputException(
                "A position must be two numbers, not "
                    + ImportSummary.shortened(Json.print(pair))
                    + ".");
    double x = Json.optionalNumber(pair.path(0)).orElseThrow(refusal);
    double y = Json.optionalNumber(pair.path(1)).orElseThrow(refusal);

    return new Vec3(x, y, 0);
  }
}

package org.risplanner.io.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.risplanner.io.building.BuildingSource;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.files.XmlFiles;
import org.risplanner.io.walls.WallCleaner;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Range;

/** Reads OpenStreetMap's XML, as its web site, Overpass and JOSM write it. */
public final class OsmImport {
  /**
   * A way with its nodes, or a relation with its ways. Overpass can give a way's points in place.
   */
  private record Element(
      List<String> references, List<List<Vec3>> geometry, Map<String, String> tags) {
    Element() {
      this(new ArrayList<>(), new ArrayList<>(), new HashMap<>());
    }
  }

  private final MapFeatures map = new MapFeatures();
  private final Map<String, Vec3> nodes = new HashMap<>();
  private final Map<String, Element> ways = new LinkedHashMap<>();
  private final List<Element> relations = new ArrayList<>();
  private Element current = new Element();
  private boolean outline;

  /** Whether a node is being read, and has shown no tag so far. */
  private boolean inNode;

  private OsmImport() {}

  public static BuildingSource read(byte[] bytes) {
    OsmImport reader = new OsmImport();
    XmlFiles.visit(XmlFiles.text(bytes), reader::element);
    reader.map.credit = MapFeatures.OSM_CREDIT;
    reader.collect();
    return reader.map;
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private static Vec3 point(XMLStreamReader xml, String prefix) {
    return new Vec3(degrees(xml, prefix + "lon", 180), degrees(xml, prefix + "lat", 90), 0);
  }

  private static double degrees(XMLStreamReader xml, String name, double most) {
    Range range = new Range(-most, most, "degrees", false);
    String field = "Line " + xml.getLocation().getLineNumber() + ": " + name;
    try {
      return range.check(field, Double.parseDouble(attribute(xml, name)));
    } catch (NumberFormatException notOne) {
      throw range.refusal(field, "\"" + ImportSummary.shortened(attribute(xml, name)) + "\"");
    }
  }

  private void element(XMLStreamReader xml, int depth) {
    if (depth == 2) {
      current = new Element();
      outline = true;
      inNode = false;
      if (attribute(xml, "action").equals("delete") || attribute(xml, "visible").equals("false")) {
        return;
      }
    }
    switch (xml.getLocalName()) {
      case "bounds" ->
          map.centre =
              depth == 2 ? point(xml, "min").plus(point(xml, "max")).times(0.5) : map.centre;
      case "node" -> {
        nodes.put(attribute(xml, "id"), point(xml, ""));
        inNode = true;
      }
      case "way" -> {
        current.geometry.add(new ArrayList<>());
        // Overpass may list a way again, without its tags.
        ways.putIfAbsent(attribute(xml, "id"), current);
      }
      case "relation" -> relations.add(current);
      case "tag" -> {
        if (inNode) {
          map.skipOther();
          inNode = false;
        }
        current.tags.put(attribute(xml, "k"), attribute(xml, "v"));
      }
      case "member" -> {
        outline =
            attribute(xml, "type").equals("way") && attribute(xml, "role").matches("outer|inner|");
        if (outline) {
          current.references.add(attribute(xml, "ref"));
          current.geometry.add(new ArrayList<>());
        }
      }
      case "nd" -> {
        if (depth == 3) {
          current.references.add(attribute(xml, "ref"));
        }
        if (outline && !current.geometry.isEmpty() && !attribute(xml, "lat").isEmpty()) {
          current.geometry.get(current.geometry.size() - 1).add(point(xml, ""));
        }
      }
      default -> {}
    }
  }

  /** A way's points; none if one of its nodes is missing. */
  private List<Vec3> points(@Nullable Element way) {
    if (way == null) {
      return List.of();
    }
    List<Vec3> points =
        way.geometry.get(0).isEmpty()
            ? way.references.stream().flatMap(id -> Stream.ofNullable(nodes.get(id))).toList()
            : way.geometry.get(0);
    return points.size() < way.references.size() ? List.of() : points;
  }

  private void collect() {
    int points = 0;
    for (Element relation : relations) {
      MapTags tags = new MapTags(relation.tags);
      if (tags.isBuilding() && tags.get("type").matches("|multipolygon")) {
        List<List<Vec3>> parts = new ArrayList<>();
        for (int i = 0; i < relation.references.size(); i++) {
          List<Vec3> part =
              relation.geometry.get(i).isEmpty()
                  ? points(ways.get(relation.references.get(i)))
                  : relation.geometry.get(i);
          points += part.size();
          WallCleaner.checkCount(points);
          if (part.size() > 1) {
            parts.add(part);
          }
        }
        if (!parts.isEmpty() && parts.size() < relation.references.size()) {
          map.skipIncomplete();
        }
        map.addBuilding(joined(parts), tags);
      } else if (!tags.get("type").equals("building")) {
        map.skipOther();
      }
    }
    for (Element way : ways.values()) {
      MapTags tags = new MapTags(way.tags);
      if (tags.isBuilding()) {
        map.addBuilding(Stream.of(points(way)).filter(ring -> ring.size() > 1).toList(), tags);
      } else if (tags.isStreet()) {
        map.addStreet(points(way), tags);
      } else if (!way.tags.isEmpty()) {
        map.skipOther();
      }
    }
  }

  /** A ring may span several ways, in either direction. */
  private static List<List<Vec3>> joined(List<List<Vec3>> parts) {
    GeometryFactory factory = new GeometryFactory();
    LineMerger merger = new LineMerger();
    for (List<Vec3> part : parts) {
      Stream<Coordinate> points = part.stream().map(point -> new Coordinate(point.x(), point.y()));
      merger.add(factory.createLineString(points.toArray(Coordinate[]::new)));
    }
    return Stream.of(GeometryFactory.toLineStringArray(merger.getMergedLineStrings()))
        .map(line -> Stream.of(line.getCoordinates()).map(at -> new Vec3(at.x, at.y, 0)).toList())
        .toList();
  }
}

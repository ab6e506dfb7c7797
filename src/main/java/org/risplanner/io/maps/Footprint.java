package org.risplanner.io.maps;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.risplanner.math.Vec3;

/**
 * A building, or a part of one.
 *
 * @param rings its outlines and its courtyards
 * @param height of its top, in metres
 */
record Footprint(List<List<Vec3>> rings, OptionalDouble height, MapTags tags) {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** With less headroom than this, in metres, it is as good as on the ground. */
  private static final double HEADROOM = 2;

  boolean isRaised() {
    return tags.bottom() >= HEADROOM;
  }

  Footprint mapped(UnaryOperator<Vec3> change) {
    return new Footprint(
        rings.stream().map(ring -> ring.stream().map(change).toList()).toList(), height, tags);
  }

  Footprint withHeight(OptionalDouble value) {
    return new Footprint(rings, value, tags);
  }

  Envelope box() {
    Envelope box = new Envelope();
    rings.forEach(ring -> ring.forEach(point -> box.expandToInclude(point.x(), point.y())));
    return box;
  }

  /** What its closed rings enclose. A ring inside another is a hole. */
  Geometry area() {
    return rings.stream()
        .filter(ring -> ring.size() > 3 && ring.get(0).equals(ring.get(ring.size() - 1)))
        .map(
            ring ->
                ring.stream()
                    .map(point -> new Coordinate(point.x(), point.y()))
                    .toArray(Coordinate[]::new))
        .map(ring -> polygons(GeometryFixer.fix(SHAPES.createPolygon(ring))))
        .reduce((a, b) -> polygons(OverlayNGRobust.overlay(a, b, OverlayNG.SYMDIFFERENCE)))
        .orElse(SHAPES.createPolygon());
  }

  /** Over another area, which may be empty. */
  Footprint over(Geometry area) {
    Geometry lines = area.isEmpty() ? area : area.getBoundary();
    return new Footprint(
        IntStream.range(0, lines.getNumGeometries())
            .mapToObj(lines::getGeometryN)
            .filter(line -> !line.isEmpty())
            .map(
                line ->
                    Stream.of(line.getCoordinates()).map(at -> new Vec3(at.x, at.y, 0)).toList())
            .toList(),
        height,
        tags);
  }

  /** Without the lines and points into which a sliver may have collapsed. */
  static Geometry polygons(Geometry shape) {
    return SHAPES.createMultiPolygon(
        GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(shape)));
  }
}

package org.risplanner.io.building;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Wall;

/** The floor inside a building's outer walls. */
final class BuildingZone {
  /** Gaps of up to twice this are closed, in metres. */
  private static final double REACH = 1.5;

  /** So that no point lies in an outer wall. */
  private static final double INSET = 0.2;

  /**
   * Walls that enclose less of their convex hull leave the building open, and the hull stands for
   * it.
   */
  private static final double LEAST_ENCLOSED = 0.3;

  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final BufferParameters SQUARE =
      new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 5);

  private BuildingZone() {}

  /** Empty if the walls span no room. */
  static List<Vec3> outline(List<Wall> walls) {
    List<Geometry> lines =
        walls.stream()
            .<Geometry>map(
                wall ->
                    SHAPES.createLineString(
                        wall.ends()
                            .map(end -> new Coordinate(end.x(), end.y()))
                            .toArray(Coordinate[]::new)))
            .toList();
    Geometry hull = SHAPES.buildGeometry(lines).convexHull();
    Geometry closed =
        largest(
            BufferOp.bufferOp(
                largest(
                    UnaryUnionOp.union(
                        lines.stream().map(line -> BufferOp.bufferOp(line, REACH, SQUARE)).toList(),
                        SHAPES)),
                -REACH - INSET,
                SQUARE));
    Geometry floor =
        closed.getArea() >= LEAST_ENCLOSED * hull.getArea()
            ? closed
            : largest(BufferOp.bufferOp(hull, -INSET, SQUARE));
    for (double tolerance = 0.05;
        tolerance == 0.05 || floor.getNumPoints() > Limits.MOST_CORNERS;
        tolerance *= 2) {
      floor = TopologyPreservingSimplifier.simplify(floor, tolerance);
    }
    return floor.getArea() < 1
        ? List.of()
        : Arrays.stream(floor.getCoordinates())
            .skip(1)
            .map(corner -> new Vec3(corner.x, corner.y, 0).rounded(3))
            .toList();
  }

  /** Its largest part, with the holes filled. */
  private static Geometry largest(Geometry shape) {
    return IntStream.range(0, shape.getNumGeometries())
        .mapToObj(shape::getGeometryN)
        .flatMap(
            part ->
                part instanceof Polygon polygon
                    ? Stream.of(SHAPES.createPolygon(polygon.getExteriorRing()))
                    : Stream.empty())
        .max(Comparator.comparingDouble(Polygon::getArea))
        .orElse(SHAPES.createPolygon());
  }
}

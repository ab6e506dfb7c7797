package org.risplanner.io.walls;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Wall;

/** The areas that a drawing hatches or fills, to show that they are solid. */
public final class HatchedAreas {
  private final STRtree tree = new STRtree();

  /** Each has one or more rings. A ring inside another is a hole. */
  public HatchedAreas(Stream<List<List<Vec3>>> areas) {
    GeometryFactory shapes = new GeometryFactory();
    areas.forEach(
        rings -> {
          // The locator counts crossings, so it does not matter which rings are the holes.
          Geometry area =
              shapes.createMultiPolygon(
                  rings.stream()
                      .map(ring -> shapes.createPolygon(closed(ring)))
                      .toArray(Polygon[]::new));
          tree.insert(area.getEnvelopeInternal(), new IndexedPointInAreaLocator(area));
        });
  }

  private static Coordinate[] closed(List<Vec3> ring) {
    return Stream.concat(ring.stream(), Stream.of(ring.get(0)))
        .map(at -> new Coordinate(at.x(), at.y()))
        .toArray(Coordinate[]::new);
  }

  boolean hold(Vec3 point) {
    Coordinate at = new Coordinate(point.x(), point.y());
    List<?> near = tree.query(new Envelope(at));
    return near.stream()
        .anyMatch(area -> ((IndexedPointInAreaLocator) area).locate(at) != Location.EXTERIOR);
  }

  /**
   * Whether a line only parts two leaves of a wall, such as brick and insulation: both its sides
   * are hatched, and neither as far as a floor would be.
   */
  boolean surround(Wall line) {

    DoubleFunction<Long> hatchedAt =
        side ->
            IntStream.of(1, 2, 3)
                .filter(
                    i -> hold(line.pointAt(i * line.length() / 4).plus(line.normal().times(side))))
                .count();
    return DoubleStream.of(-1, 1)
        .allMatch(
            sign ->
                hatchedAt.apply(sign * 0.01) == 3
                    && hatchedAt.apply(sign * WallFaces.THICKEST_USUAL) < 3);
  }
}

package org.risplanner.plan;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.risplanner.math.RandomStream;
import org.risplanner.math.Vec3;

/**
 * The floor that one zone covers: what its outline encloses, less the excluded zones. It belongs to
 * one thread.
 *
 * @hidden
 */
@API(status = API.Status.INTERNAL)
public final class ZoneArea {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** In square metres, and as a share of the rectangle around it. */
  private static final double LEAST_AREA = 1e-4;

  /** The plastic number, whose powers step through a square more evenly than random points do. */
  private static final double PLASTIC = 1.324_717_957_244_746;

  private final Zone zone;
  private final Geometry shape;
  private final IndexedPointInAreaLocator inside;
  private final String fault;

  public ZoneArea(Layout layout, int index) {
    zone = layout.zones().get(index);
    Geometry own = polygon(zone);
    Geometry left = own;
    for (Zone other : layout.zones()) {
      Geometry hole =
          other.excluded() && !zone.excluded() ? polygon(other) : SHAPES.createPolygon();
      left = !hole.isEmpty() && left.isValid() && hole.isValid() ? left.difference(hole) : left;
    }
    fault =
        isEmpty(own.convexHull())
            ? "has no area. Give it at least three corners that are not in line"
            : !own.isValid()
                ? "crosses itself. Move its corners until no two sides cross"
                : isEmpty(left)
                    ? "has no area that is not excluded. Make it larger, or the excluded zones smaller"
                    : "";
    shape = fault.isEmpty() ? left : SHAPES.createPolygon();
    inside = new IndexedPointInAreaLocator(shape);
  }

  private static Geometry polygon(Zone zone) {
    return zone.outline().size() < 3
        ? SHAPES.createPolygon()
        : SHAPES.createPolygon(
            Stream.concat(zone.outline().stream(), Stream.of(zone.outline().get(0)))
                .map(corner -> new Coordinate(corner.x(), corner.y()))
                .toArray(Coordinate[]::new));
  }

  private static boolean isEmpty(Geometry shape) {
    return shape.getArea() <= LEAST_AREA * Math.max(1, shape.getEnvelopeInternal().getArea());
  }

  /** What is wrong with the outline, to follow the zone's name; empty if nothing is. */
  public String fault() {
    return fault;
  }

  /** In square metres; 0 if it has a fault. */
  public double squareMetres() {
    return shape.getArea();
  }

  public boolean contains(Vec3 point) {
    return inside.locate(new Coordinate(point.x(), point.y())) != Location.EXTERIOR;
  }

  /** A uniformly random point at the zone's height; with a fault, its middle. */
  public Vec3 random(RandomStream random) {
    return points(Stream.generate(() -> new Vec3(random.uniform(), random.uniform(), 0)), 1).get(0);
  }

  /** So many points that are spread evenly. Series of different numbers have none in common. */
  public List<Vec3> spread(int count, int series) {
    RandomStream random = RandomStream.of(series);
    Vec3 first = new Vec3(random.uniform(), random.uniform(), 0);
    return points(
        Stream.iterate(
            first,
            last ->
                new Vec3(
                    (last.x() + 1 / PLASTIC) % 1, (last.y() + 1 / (PLASTIC * PLASTIC)) % 1, 0)),
        count);
  }

  private List<Vec3> points(Stream<Vec3> inUnitSquare, int count) {
    Envelope box = shape.getEnvelopeInternal();
    return !fault.isEmpty()
        ? List.of(zone.middle())
        : inUnitSquare
            .map(
                unit ->
                    new Vec3(
                        box.getMinX() + unit.x() * box.getWidth(),
                        box.getMinY() + unit.y() * box.getHeight(),
                        zone.height()))
            .filter(this::contains)
            .limit(count)
            .toList();
  }
}

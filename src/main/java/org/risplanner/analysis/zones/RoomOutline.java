package org.risplanner.analysis.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.CoverageGrid;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Zone;

/** The outline of the room or the street round a point, from a plan's walls. */
public final class RoomOutline {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** Walls are widened by this on each side, in metres, which closes gaps of twice as much. */
  private static final double HALF_GAP = 0.65;

  /** The outline keeps so many metres from the walls' centre lines. */
  private static final double INSET = 0.15;

  /** A street is taken for so many metres each way. A room is first looked for within as many. */
  private static final double REACH = 40;

  /** A hole of fewer square metres, as round a column, counts as floor. */
  private static final double LEAST_HOLE = 4;

  private static final BufferParameters SQUARE =
      new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 3);

  private RoomOutline() {}

  /** Throws an {@link InputException} if the point is in no room or street. */
  public static List<Vec3> around(Plan plan, Vec3 point) {
    Point spot = SHAPES.createPoint(coordinate(point));
    List<LineString> walls =
        plan.activeWalls().stream()
            .map(
                wall ->
                    SHAPES.createLineString(
                        new Coordinate[] {coordinate(wall.from()), coordinate(wall.to())}))
            .toList();
    Envelope site = new Envelope();
    walls.forEach(wall -> site.expandToInclude(wall.getEnvelopeInternal()));
    site.expandBy(2 * HALF_GAP);
    for (double reach = REACH; !walls.isEmpty(); reach *= 2) {
      Envelope window = new Envelope(spot.getCoordinate());
      window.expandBy(reach);
      Geometry box = SHAPES.toGeometry(window);
      Geometry floor = floorAt(spot, box, walls);
      if (plan.environment().streets() || !floor.intersects(box.getBoundary())) {
        return corners(BufferOp.bufferOp(floor, HALF_GAP - INSET, SQUARE));
      }
      if (!site.contains(floor.getEnvelopeInternal())) {
        break;
      }
    }
    throw new InputException(
        "Walls do not enclose this place. Click inside a room, or draw the zone's outline.");
  }

  /** The outline of each part of the floor that a plan's maps cover, from the largest on. */
  public static List<List<Vec3>> ofFloor(CoverageArea floor) {
    CoverageGrid cells = floor.cells(Coverage.DEFAULT_CELLS);
    IntPredicate counts = floor.mask(cells);
    double side =
        Math.max(cells.area().size().x() / cells.columns(), cells.area().size().y() / cells.rows());
    List<Geometry> runs = new ArrayList<>();
    for (int cell = 0; cell < cells.count(); cell++) {
      if (counts.test(cell)) {
        Envelope run = new Envelope(coordinate(cells.centre(cell)));
        while ((cell + 1) % cells.columns() != 0 && counts.test(cell + 1)) {
          run.expandToInclude(coordinate(cells.centre(++cell)));
        }
        run.expandBy(0.51 * side);
        runs.add(SHAPES.toGeometry(run));
      }
    }
    Geometry inside =
        runs.isEmpty()
            ? SHAPES.createPolygon()
            : BufferOp.bufferOp(
                TopologyPreservingSimplifier.simplify(OverlayNGRobust.union(runs), side),
                -side,
                SQUARE);
    List<List<Vec3>> parts =
        pieces(inside)
            .filter(part -> part.getArea() >= LEAST_HOLE)
            .sorted(Comparator.comparingDouble(part -> -part.getArea()))
            .map(RoomOutline::corners)
            .toList();
    return parts.isEmpty()
        ? List.of(Zone.rectangle(cells.area().min(), cells.area().max()))
        : parts;
  }

  private static Coordinate coordinate(Vec3 point) {
    return new Coordinate(point.x(), point.y());
  }

  /** The piece of a box that is left between the widened walls, and that a point belongs to. */
  private static Geometry floorAt(Point spot, Geometry box, List<LineString> walls) {
    List<Geometry> near = walls.stream().filter(box::intersects).map(Geometry.class::cast).toList();
    Geometry built =
        SHAPES.buildGeometry(
            near.stream().map(wall -> BufferOp.bufferOp(wall, HALF_GAP, SQUARE)).toList());
    Geometry left =
        near.isEmpty()
            ? box
            : OverlayNGRobust.overlay(box, OverlayNGRobust.union(built), OverlayNG.DIFFERENCE);
    return pieces(left)
        .filter(piece -> piece.isWithinDistance(spot, 1.5 * HALF_GAP))
        .filter(
            piece -> {
              Geometry way = SHAPES.createLineString(DistanceOp.nearestPoints(piece, spot));
              return piece.intersects(spot) || near.stream().noneMatch(way::crosses);
            })
        .min(Comparator.comparingDouble(spot::distance))
        .orElseThrow(
            () ->
                new InputException(
                    "This place is too narrow to take its outline. Draw the zone's outline."));
  }

  private static Stream<Polygon> pieces(Geometry shape) {
    return IntStream.range(0, shape.getNumGeometries())
        .mapToObj(shape::getGeometryN)
        .filter(piece -> piece instanceof Polygon && !piece.isEmpty())
        .map(Polygon.class::cast);
  }

  private static Polygon largest(Geometry shape) {
    return pieces(shape).max(Comparator.comparingDouble(Polygon::getArea)).orElseThrow();
  }

  /** An outline has no holes, so each is joined to the outside by a slit 2 cm wide. */
  private static List<Vec3> corners(Geometry shape) {
    Polygon floor = largest(TopologyPreservingSimplifier.simplify(shape, 0.05));
    for (int holes = floor.getNumInteriorRing(); holes > 0; holes--) {
      LinearRing shell = floor.getExteriorRing();
      Optional<LinearRing> hole =
          IntStream.range(0, floor.getNumInteriorRing())
              .mapToObj(floor::getInteriorRingN)
              .filter(ring -> SHAPES.createPolygon(ring).getArea() >= LEAST_HOLE)
              .min(Comparator.comparingDouble(shell::distance));
      if (hole.isPresent()) {
        Geometry slit = SHAPES.createLineString(DistanceOp.nearestPoints(shell, hole.get()));
        floor =
            largest(
                OverlayNGRobust.overlay(
                    floor, BufferOp.bufferOp(slit, 0.01, SQUARE), OverlayNG.DIFFERENCE));
      }
    }
    return Arrays.stream(floor.getExteriorRing().getCoordinates())
        .map(corner -> new Vec3(corner.x, corner.y, 0).rounded(3))
        .distinct()
        .toList();
  }
}

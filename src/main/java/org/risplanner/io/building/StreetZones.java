package org.risplanner.io.building;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Wall;
import org.risplanner.plan.Zone;

/** The open ground around a point among buildings. */
final class StreetZones {
  /** Half the side of the square that is taken, in metres. */
  static final double REACH = 50;

  /** Kept clear along each wall, in metres. It also closes the gaps that nobody walks in. */
  private static final double MARGIN = 0.5;

  private static final GeometryFactory SHAPES = new GeometryFactory();

  private StreetZones() {}

  /**
   * One zone, and an excluded one for each block that stands within it. Empty if the point is not
   * in the open.
   */
  static List<Zone> around(Vec3 point, List<Wall> walls, Requirement requirement) {
    Envelope square =
        new Envelope(point.x() - REACH, point.x() + REACH, point.y() - REACH, point.y() + REACH);
    Geometry built =
        UnaryUnionOp.union(
            walls.stream()
                .map(BuildingZone::line)
                .filter(line -> line.getEnvelopeInternal().distance(square) <= MARGIN)
                .map(line -> BufferOp.bufferOp(line, MARGIN, BuildingZone.SQUARE))
                .toList(),
            SHAPES);
    Geometry open =
        built.isEmpty()
            ? SHAPES.toGeometry(square)
            : OverlayNGRobust.overlay(SHAPES.toGeometry(square), built, OverlayNG.DIFFERENCE);
    Geometry at = SHAPES.createPoint(new Coordinate(point.x(), point.y()));
    List<Zone> zones = new ArrayList<>();
    for (int part = 0; part < open.getNumGeometries(); part++) {
      if (open.getGeometryN(part).contains(at)
          && TopologyPreservingSimplifier.simplify(open.getGeometryN(part), MARGIN / 2)
              instanceof Polygon streets
          && streets.getNumPoints() <= Limits.MOST_CORNERS
          && streets.getNumInteriorRing() < Limits.MOST_ZONES - 1) {
        zones.add(
            Zone.of("Streets", BuildingZone.corners(streets.getExteriorRing()), requirement)
                .withUsers(0));
        for (int hole = 0; hole < streets.getNumInteriorRing(); hole++) {
          zones.add(
              Zone.of(
                      "Block " + (hole + 1),
                      BuildingZone.corners(streets.getInteriorRingN(hole)),
                      requirement)
                  .withUsers(0)
                  .withExcluded(true));
        }
      }
    }
    return zones;
  }
}

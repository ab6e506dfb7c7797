package org.risplanner.propagation.building;

import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Wall;

/**
 * The ground that a plan's walls enclose: buildings, with their courtyards. Any thread may use it.
 */
public final class BuildingOutlines {
  private static final SceneCache<BuildingOutlines> BUILT =
      new SceneCache<>(scene -> new BuildingOutlines(scene.walls()));

  /** Ends that are within a centimetre meet. */
  private static final PrecisionModel CENTIMETRES = new PrecisionModel(100);

  private final IndexedPointInAreaLocator locator;

  private BuildingOutlines(List<Wall> walls) {
    GeometryFactory factory = new GeometryFactory();
    Geometry lines =
        factory.createMultiLineString(
            walls.stream()
                .map(
                    wall ->
                        factory.createLineString(
                            new Coordinate[] {coordinate(wall.from()), coordinate(wall.to())}))
                .toArray(LineString[]::new));
    Polygonizer faces = new Polygonizer();
    faces.add(OverlayNG.overlay(lines, factory.createLineString(), OverlayNG.UNION, CENTIMETRES));
    locator =
        new IndexedPointInAreaLocator(
            factory.createMultiPolygon(GeometryFactory.toPolygonArray(faces.getPolygons())));
  }

  public static BuildingOutlines of(Plan plan) {
    return BUILT.of(plan, 1);
  }

  public boolean contains(Vec3 point) {
    return locator.locate(coordinate(point)) != Location.EXTERIOR;
  }

  private static Coordinate coordinate(Vec3 point) {
    return new Coordinate(point.x(), point.y());
  }
}

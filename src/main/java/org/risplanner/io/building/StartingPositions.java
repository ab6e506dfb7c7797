package org.risplanner.io.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.risplanner.io.walls.WallGeometry;
import org.risplanner.io.walls.WallIndex;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Wall;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.building.BuildingOutlines;
import org.risplanner.propagation.building.Obstacles;

/** Puts a base station and one user into a building whose file has none. */
final class StartingPositions {
  private static final int CELLS = 40;

  /** Among streets, only so many metres around the middle are tried. */
  private static final double NEIGHBOURHOOD = 120;

  private final List<Vec3> points;
  private final WallIndex walls;
  private final Obstacles obstacles;
  private final Vec3 middle;
  private final double size;

  /** Further than this from a wall is no better, in metres. */
  private final double room;

  StartingPositions(Plan plan) {
    boolean streets = plan.environment().streets();
    FloorPlan drawing = plan.attachments().floorPlan();
    List<Vec3> bare =
        drawing == null
            ? List.of(Vec3.ZERO, plan.layout().baseStation().position().times(2))
            : drawing.corners();
    Region all =
        plan.layout().walls().isEmpty()
            ? Region.around(bare)
            : WallGeometry.extent(plan.layout().walls());
    walls = new WallIndex(plan.layout().walls());
    obstacles = Obstacles.of(plan);
    room = streets ? 6 : 1.5;
    Vec3 centre = all.min().plus(all.max()).times(0.5).withZ(0);
    middle =
        streets
            ? plan.layout().walls().stream()
                .map(Wall::middle)
                .min(Comparator.comparingDouble(centre::distanceTo))
                .orElse(centre)
            : centre;
    Region area =
        streets
            ? new Region(middle, middle).widened(NEIGHBOURHOOD)
            : all.widened(all.size().x() * all.size().y() < 4 ? 3 : 0);
    size = area.size().withZ(0).length();
    List<Vec3> clear = new ArrayList<>();
    for (int row = 0; row < CELLS; row++) {
      for (int column = 0; column < CELLS; column++) {
        double x = area.min().x() + area.size().x() * (column + 0.5) / CELLS;
        double y = area.min().y() + area.size().y() * (row + 0.5) / CELLS;
        clear.add(new Vec3(x, y, 0).rounded(1));
      }
    }
    clear.removeIf(point -> clearance(point) <= room / 3);
    List<Vec3> inside =
        clear.stream()
            .filter(
                point -> streets ? !BuildingOutlines.of(plan).contains(point) : isWalledIn(point))
            .toList();
    points = !inside.isEmpty() ? inside : !clear.isEmpty() ? clear : List.of(middle);
  }

  private double clearance(Vec3 point) {
    return walls
        .near(point, point, room)
        .mapToDouble(wall -> WallGeometry.distance(wall, point))
        .reduce(room, Math::min);
  }

  private boolean isWalledIn(Vec3 point) {
    return Stream.of(new Vec3(size, 0, 0), new Vec3(0, size, 0))
        .flatMap(way -> Stream.of(way, way.times(-1)))
        .noneMatch(way -> crossings(point, point.plus(way)).isEmpty());
  }

  private List<Obstacles.Crossing> crossings(Vec3 a, Vec3 b) {
    return obstacles.along(Terminal.isotropic(a.withZ(1)), Terminal.isotropic(b.withZ(1)));
  }

  /** With less than 10 dB lost on the way. */
  private boolean sees(Vec3 a, Vec3 b) {
    return crossings(a, b).stream()
            .mapToDouble(crossing -> crossing.transmission().power())
            .reduce(1, (x, y) -> x * y)
        > 0.1;
  }

  /** On the floor: clear of the walls, and near the middle. */
  Vec3 station() {
    return Collections.max(
        points,
        Comparator.comparingDouble(
            point -> clearance(point) / room - point.distanceTo(middle) / size));
  }

  /**
   * On the floor: round one corner from the base station if there is such a point, where a surface
   * may help.
   */
  Vec3 user(Vec3 station) {
    Vec3 foot = station.withZ(0);
    double distance = Math.min(size / 4, 12 * room);
    List<Vec3> ordered =
        points.stream()
            .sorted(
                Comparator.comparingDouble(point -> Math.abs(point.distanceTo(foot) - distance)))
            .toList();
    List<Vec3> corners = points.stream().filter(point -> sees(foot, point)).toList();
    return ordered.stream()
        .limit(300)
        .filter(
            point ->
                !sees(foot, point)
                    && corners.stream().filter(corner -> sees(corner, point)).limit(3).count() == 3)
        .findFirst()
        .orElse(ordered.get(0).equals(foot) ? foot.plus(new Vec3(3, 0, 0)) : ordered.get(0));
  }
}

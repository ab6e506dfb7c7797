package org.risplanner.io.walls;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Region;
import org.risplanner.plan.Wall;

/** Walls as lines in the plan view. */
public final class WallGeometry {
  /** The sine of the angle, 2°, within which lines count as parallel. */
  private static final double PARALLEL = 0.035;

  private WallGeometry() {}

  /** A wall that is yet to be given its ends. */
  public static Wall kind(RadioMaterial material, double height) {
    return Wall.of(Vec3.ZERO, new Vec3(1, 0, 0), material).withHeight(height);
  }

  /**
   * A wall like {@code kind} along each straight piece of a line, unless the piece is too short.
   */
  public static List<Wall> along(Wall kind, List<Vec3> points) {
    return IntStream.range(1, points.size())
        .boxed()
        .flatMap(i -> withEnds(kind, points.get(i - 1), points.get(i)).stream())
        .toList();
  }

  /** The smallest box around the feet of walls, of which there must be one. */
  public static Region extent(List<Wall> walls) {
    return Region.around(walls.stream().flatMap(Wall::ends).toList());
  }

  public static double length(List<Wall> walls) {
    return walls.stream().mapToDouble(Wall::length).sum();
  }

  /** The unit vector from the first end to the second. */
  public static Vec3 direction(Wall wall) {
    return wall.to().minus(wall.from()).unit();
  }

  public static boolean areParallel(Wall a, Wall b) {
    return Math.abs(direction(a).dot(b.normal())) < PARALLEL;
  }

  /** How far a point is from the wall's line, positive on the normal's side. */
  public static double side(Wall wall, Vec3 point) {
    return point.minus(wall.from()).dot(wall.normal());
  }

  public static double distance(Wall wall, Vec3 point) {
    return wall.nearest(point, 0).distanceTo(point);
  }

  /** How far a line from a point runs, in a unit direction, to the wall's line. */
  public static double distanceAlong(Vec3 start, Vec3 direction, Wall wall) {
    return -side(wall, start) / direction.dot(wall.normal());
  }

  /** The stretch of a wall that lies beside another. */
  public static Interval beside(Wall wall, Wall other) {
    return Interval.between(wall.offsetOf(other.from()), wall.offsetOf(other.to())).on(wall);
  }

  /** Whether two walls differ only in their ends, heights and openings. */
  static boolean areAlike(Wall a, Wall b) {
    return a.radioMaterial().equals(b.radioMaterial())
        && a.thickness() == b.thickness()
        && a.lossDb().equals(b.lossDb())
        && a.mountable() == b.mountable();
  }

  /** The wall between other ends, if they are far enough apart. */
  public static Optional<Wall> withEnds(Wall wall, Vec3 from, Vec3 to) {
    return from.distanceTo(to) < 2 * Limits.WALL_SIZE.min()
        ? Optional.empty()
        : Optional.of(wall.withEnds(from, to));
  }

  /** A stretch of a wall that has no openings. */
  public static Optional<Wall> part(Wall wall, Interval stretch) {
    return stretch.length() <= 0
        ? Optional.empty()
        : withEnds(
            wall,
            stretch.start() == 0 ? wall.from() : wall.pointAt(stretch.start()),
            stretch.end() == wall.length() ? wall.to() : wall.pointAt(stretch.end()));
  }

  public static List<Wall> joined(List<Wall> first, List<Wall> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Whether a point is between a wall's faces and ends, or within a margin of them. */
  public static boolean holds(Wall wall, Vec3 point, double margin) {
    double offset = wall.offsetOf(point);
    return Math.abs(side(wall, point)) <= wall.thickness() / 2 + margin
        && offset >= -margin
        && offset <= wall.length() + margin;
  }

  /** The stretches of a wall that run through no other's body. */
  public static Stream<Wall> outside(Wall wall, WallIndex others) {
    List<Interval> shared =
        others
            .near(wall.from(), wall.to(), others.thickest() + wall.thickness())
            .filter(other -> areParallel(wall, other))
            .filter(
                other ->
                    Math.abs(side(other, wall.middle()))
                        < (wall.thickness() + other.thickness()) / 2)
            .map(other -> beside(wall, other))
            .toList();
    return new Interval(0, wall.length())
        .without(shared).stream().flatMap(rest -> part(wall, rest).stream());
  }

  /** The groups of walls that are more than a gap apart. */
  public static List<List<Wall>> groups(List<Wall> walls, double gap) {
    WallIndex index = new WallIndex(walls);
    BitSet seen = new BitSet();
    List<List<Wall>> groups = new ArrayList<>();
    for (int start = 0; start < walls.size(); start = seen.nextClearBit(start)) {
      seen.set(start);
      List<Wall> group = new ArrayList<>(List.of(walls.get(start)));
      for (int i = 0; i < group.size(); i++) {
        for (int near : index.indicesNear(group.get(i).from(), group.get(i).to(), gap)) {
          if (!seen.get(near)) {
            seen.set(near);
            group.add(walls.get(near));
          }
        }
      }
      groups.add(group);
    }
    return groups;
  }
}

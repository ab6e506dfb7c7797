package org.risplanner.io.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Wall;

/** Closes the small gaps between walls that were meant to meet. */
public final class EndJoiner {
  /** The farthest that an end is moved, in metres, unless a wall is thicker than this. */
  private static final double MOST_REACH = 0.6;

  private record Cell(long column, long row) {}

  private final List<Wall> walls;
  private final WallIndex index;
  private final double tolerance;
  private final double thicknessShare;

  private EndJoiner(List<Wall> walls, double tolerance, double thicknessShare) {
    this.walls = walls;
    this.tolerance = tolerance;
    this.thicknessShare = thicknessShare;
    index = new WallIndex(walls);
  }

  /**
   * Makes one point of all ends within a tolerance of it, in metres. Walls that shrink to nothing
   * are dropped. With a smaller limit on moving an end {@code sideways}, walls keep their
   * directions, and the shorter one gives way.
   */
  static List<Wall> snapped(List<Wall> walls, double tolerance, double sideways) {
    Map<Cell, List<Vec3>> points = new HashMap<>();
    Map<Vec3, Wall> owners = new HashMap<>();
    BiFunction<Wall, Vec3, Vec3> snap =
        (wall, end) -> {
          long column = (long) Math.floor(end.x() / tolerance);
          long row = (long) Math.floor(end.y() / tolerance);
          Vec3 nearest = null;
          for (int i = 0; i < 9; i++) {
            for (Vec3 known :
                points.getOrDefault(new Cell(column + i % 3 - 1, row + i / 3 - 1), List.of())) {
              if (known.distanceTo(end) <= (nearest == null ? tolerance : nearest.distanceTo(end))
                  && (Math.abs(WallGeometry.side(wall, known)) <= sideways
                      || areFreehand(wall, owners.getOrDefault(known, wall)))) {
                nearest = known;
              }
            }
          }
          if (nearest == null) {
            nearest = end.rounded(4);
            points.computeIfAbsent(new Cell(column, row), cell -> new ArrayList<>()).add(nearest);
            owners.put(nearest, wall);
          }
          return nearest;
        };
    Map<Integer, Wall> snapped = new TreeMap<>();
    IntStream.range(0, walls.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> sideways < tolerance ? -walls.get(i).length() : 0))
        .forEachOrdered(
            i -> {
              Wall wall = walls.get(i);
              WallGeometry.withEnds(
                      wall, snap.apply(wall, wall.from()), snap.apply(wall, wall.to()))
                  .ifPresent(moved -> snapped.put(i, moved));
            });
    return List.copyOf(snapped.values());
  }

  /**
   * Whether two walls are nearly but not quite in line or square, and so were not drawn exactly.
   */
  private static boolean areFreehand(Wall a, Wall b) {
    double sine =
        Math.min(Math.abs(a.normal().dot(b.normal())), a.normal().cross(b.normal()).length());
    return sine < 0.02 && sine * Math.min(a.length(), b.length()) > 0.002;
  }

  /**
   * Moves each loose end along its wall to the line of a wall that it nearly meets: within the
   * tolerance, plus a share of the thicker one's thickness.
   */
  public static List<Wall> extended(List<Wall> walls, double tolerance, double thicknessShare) {
    EndJoiner joiner = new EndJoiner(walls, tolerance, thicknessShare);
    return IntStream.range(0, walls.size()).mapToObj(joiner::extended).toList();
  }

  private Wall extended(int own) {
    Wall wall = walls.get(own);
    Vec3 along = WallGeometry.direction(wall);
    Vec3 from = joined(own, wall.from(), along.times(-1));
    Vec3 to = joined(own, wall.to(), along);
    return WallGeometry.withEnds(wall, from, wall.to())
        .flatMap(half -> WallGeometry.withEnds(half, from, to))
        .orElse(wall);
  }

  private static double thicker(Wall a, Wall b) {
    return Math.max(a.thickness(), b.thickness());
  }

  private Vec3 joined(int own, Vec3 end, Vec3 outward) {
    Wall wall = walls.get(own);
    Vec3 best = end;
    double least = Double.POSITIVE_INFINITY;
    for (int i :
        index.indicesNear(end, end, 2 * Math.max(MOST_REACH, thicknessShare * index.thickest()))) {
      Wall other = walls.get(i);
      double sine = Math.abs(outward.dot(other.normal()));
      if (i != own && (other.from().equals(end) || other.to().equals(end))) {
        return end;
      }
      double extra = thicknessShare * thicker(wall, other) / Math.max(0.5, sine);
      double reach = Math.min(Math.max(MOST_REACH, thicker(wall, other)), tolerance + extra);
      double shift = sine < 0.2 ? least : WallGeometry.distanceAlong(end, outward, other);
      if (Math.abs(shift) < Math.min(least, reach)
          && shift > -wall.length() / 3
          && WallGeometry.distance(other, end.plus(outward.times(shift))) <= reach) {
        least = Math.abs(shift);
        best = end.plus(outward.times(shift)).rounded(4);
      }
    }
    return best;
  }

  /**
   * Adds a short wall between two loose ends that lie within a wall's thickness of each other, as
   * where a wall gets thinner. An end within {@code touching} of another wall is not loose.
   */
  static List<Wall> bridged(List<Wall> walls, double tolerance, double touching) {
    WallIndex index = new WallIndex(walls);
    Predicate<Vec3> loose =
        end ->
            index
                    .near(end, end, tolerance)
                    .filter(wall -> WallGeometry.distance(wall, end) < touching)
                    .count()
                == 1;
    List<Wall> all = new ArrayList<>(walls);
    for (int own = 0; own < walls.size(); own++) {
      Wall wall = walls.get(own);
      int first = own;
      for (Vec3 end : wall.ends().filter(loose).toList()) {
        Arrays.stream(index.indicesNear(end, end, MOST_REACH + index.thickest() / 2))
            .filter(i -> i > first)
            .mapToObj(walls::get)
            .flatMap(
                other -> {
                  double reach =
                      tolerance
                          + Math.max(
                              thicker(wall, other) / 2,
                              Math.min(MOST_REACH / 2, thicker(wall, other)));
                  return other.ends().filter(point -> point.distanceTo(end) < reach);
                })
            .filter(loose)
            .min(Comparator.comparingDouble(end::distanceTo))
            .flatMap(point -> WallGeometry.withEnds(wall.withOpenings(List.of()), end, point))
            .ifPresent(all::add);
      }
    }
    return all;
  }
}

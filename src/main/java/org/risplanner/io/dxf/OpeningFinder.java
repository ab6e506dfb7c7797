package org.risplanner.io.dxf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.risplanner.io.walls.Interval;
import org.risplanner.io.walls.LinePairing;
import org.risplanner.io.walls.WallFaces;
import org.risplanner.io.walls.WallGeometry;
import org.risplanner.io.walls.WallIndex;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Range;
import org.risplanner.plan.Wall;

/**
 * Finds the doors and windows that a drawing shows as gaps in its walls, with a swing or lines in
 * them.
 */
final class OpeningFinder {
  /** Of a gap, in metres. */
  private static final double NARROWEST = 0.35;

  private static final double WIDEST_DOOR = 6;
  private static final double WIDEST_WINDOW = 4;

  /** How far beside a wall's face a door's hinge or a window's line may be. */
  private static final double SLACK = 0.12;

  /** The share of a gap that lines must run along. */
  private static final double FILLED = 0.6;

  private static final int MOST_SWINGS = 5000;

  private final WallIndex doorLines;
  private final WallIndex windowLines;
  private final List<Swing> swings;

  /** The swings that may be something else, such as furniture, with their shapes. */
  private final Map<Swing, DoorShape> doubtful;

  private final Set<Swing> placed = new HashSet<>();

  /** Lines are given as walls. A doubtful swing is a door only where a wall clearly takes it. */
  OpeningFinder(
      List<Wall> doorLines,
      List<Wall> windowLines,
      List<Swing> sure,
      Map<Swing, DoorShape> doubtful) {
    this.doorLines = new WallIndex(doorLines);
    this.windowLines = new WallIndex(windowLines);
    this.doubtful = doubtful;
    List<Swing> doors =
        sure.stream()
            .filter(swing -> swing.radius() > NARROWEST && swing.radius() < 1.8)
            .distinct()
            .toList();
    Range.counting(0, MOST_SWINGS).check("The number of doors", doors.size());
    swings = Stream.concat(doors.stream(), doubtful.keySet().stream().limit(MOST_SWINGS)).toList();
  }

  private boolean hasLeafIfDoubtful(Swing swing) {
    DoorShape shape = doubtful.get(swing);
    return shape == null || shape.hasLeaf();
  }

  /** As a corner shower or a corner shelf is: with both straight sides against walls. */
  private static boolean fillsCorner(Swing swing, WallIndex walls) {
    return Stream.of(swing.first(), swing.last())
        .allMatch(
            tip -> walls.around(tip, SLACK).anyMatch(wall -> WallGeometry.holds(wall, tip, SLACK)));
  }

  /**
   * A piece of wall with an opening in it, for each filled gap beyond an end of one of the first
   * walls.
   */
  List<Wall> fillGaps(List<Wall> sources, List<Wall> all, boolean windows) {
    WallIndex index = new WallIndex(all);
    List<Wall> fillers = new ArrayList<>();
    for (Wall wall : sources) {
      Wall plain = wall.withOpenings(List.of());
      for (Wall directed : List.of(plain, plain.withEnds(wall.to(), wall.from()))) {
        beyond(directed, index, windows)
            .filter(
                gap -> fillers.stream().noneMatch(other -> holds(other, gap) || holds(gap, other)))
            .ifPresent(fillers::add);
      }
    }
    return fillers;
  }

  private static boolean holds(Wall wall, Wall other) {
    return WallGeometry.distance(wall, other.middle()) < wall.thickness() / 2 + SLACK;
  }

  private Optional<Wall> beyond(Wall wall, WallIndex index, boolean windows) {
    Wall ray =
        wall.withEnds(wall.to(), wall.to().plus(WallGeometry.direction(wall).times(WIDEST_DOOR)));
    List<Wall> near =
        index
            .near(ray.from(), ray.to(), Math.max(WallFaces.THICKEST_USUAL, index.thickest()))
            .toList();
    Wall stop =
        near.stream()
            .filter(other -> Double.isFinite(reach(ray, other)))
            .min(Comparator.comparingDouble(other -> reach(ray, other)))
            .orElse(null);
    double length = stop == null ? 0 : reach(ray, stop);
    if (stop == null || length < NARROWEST || length > WIDEST_DOOR) {
      return Optional.empty();
    }
    boolean inLine = WallGeometry.areParallel(ray, stop);
    double start =
        near.stream()
            .filter(
                other ->
                    !WallGeometry.areParallel(ray, other)
                        && WallGeometry.distance(other, ray.from()) < other.thickness() / 2)
            .mapToDouble(other -> other.thickness() / 2)
            .max()
            .orElse(0);
    Interval clear = new Interval(start, length - (inLine ? 0 : stop.thickness() / 2));
    Wall gap = ray.withEnds(ray.from(), ray.pointAt(length));
    if (clear.length() < NARROWEST) {
      return Optional.empty();
    }
    List<Swing> leaves = swings.stream().filter(swing -> shutsWithin(swing, gap, length)).toList();
    boolean door =
        cover(clear, leaves.stream().flatMap(swing -> shut(swing, gap).stream())) >= FILLED
            || (inLine && cover(clear, along(gap, doorLines)) >= FILLED);
    if (!door
        && !(windows
            && inLine
            && length <= WIDEST_WINDOW
            && cover(clear, along(gap, windowLines)) >= FILLED)) {
      return Optional.empty();
    }
    placed.addAll(leaves);
    Opening usual = Opening.of(door ? Opening.Kind.DOOR : Opening.Kind.WINDOW);
    return Optional.of(
        gap.withOpenings(List.of(usual.withOffset(clear.start()).withWidth(clear.length()))));
  }

  /**
   * How far a ray runs to a wall that is in line with it or crosses it; infinite if it does not
   * meet it.
   */
  private static double reach(Wall ray, Wall other) {
    double margin = (ray.thickness() + other.thickness()) / 2;
    if (WallGeometry.areParallel(ray, other)) {
      Interval stretch = WallGeometry.beside(ray, other);
      return stretch.length() > LinePairing.SAME_LINE
              && Math.abs(WallGeometry.side(other, ray.pointAt(stretch.start()))) < margin
          ? stretch.start()
          : Double.POSITIVE_INFINITY;
    }
    double distance = WallGeometry.distanceAlong(ray.from(), WallGeometry.direction(ray), other);
    return distance > other.thickness() / 2
            && WallGeometry.distance(other, ray.pointAt(distance)) < margin
        ? distance
        : Double.POSITIVE_INFINITY;
  }

  /** Where on a wall's line a door's leaf lies when it is shut, if it is on that line. */
  private static Optional<Interval> shut(Swing swing, Wall wall) {
    double hinge = wall.offsetOf(swing.hinge());
    double side = WallGeometry.side(wall, swing.hinge());
    return Stream.of(swing.first(), swing.last())
        .filter(
            tip ->
                Math.abs(side) < wall.thickness() / 2 + SLACK
                    && Math.abs(WallGeometry.side(wall, tip) - side) < SLACK)
        .map(tip -> Interval.between(hinge, wall.offsetOf(tip)))
        .findFirst();
  }

  private static boolean shutsWithin(Swing swing, Wall wall, double length) {
    return shut(swing, wall)
        .filter(leaf -> leaf.start() > -SLACK && leaf.end() < length + SLACK)
        .isPresent();
  }

  private static Stream<Interval> along(Wall gap, WallIndex lines) {
    double margin = gap.thickness() / 2 + SLACK;
    return lines
        .near(gap.from(), gap.to(), margin)
        .filter(
            line ->
                WallGeometry.areParallel(gap, line)
                    && Math.abs(WallGeometry.side(line, gap.middle())) < margin)
        .map(line -> WallGeometry.beside(gap, line));
  }

  private static double cover(Interval gap, Stream<Interval> stretches) {
    return 1
        - gap.without(stretches.toList()).stream().mapToDouble(Interval::length).sum()
            / gap.length();
  }

  /**
   * A wall that is all door, for each two leaves that meet and that no gap took, as across a
   * corridor.
   */
  List<Wall> doubleDoors(Wall kind) {
    List<Wall> doors = new ArrayList<>();
    List<Swing> leaves = swings.stream().filter(swing -> !doubtful.containsKey(swing)).toList();
    for (Swing first : leaves) {
      for (Swing second : leaves) {
        double width = first.hinge().distanceTo(second.hinge());
        if (Math.abs(width - first.radius() - second.radius()) < SLACK
            && !placed.contains(first)
            && !placed.contains(second)) {
          Wall door = kind.withEnds(first.hinge(), second.hinge());
          if (shutsWithin(first, door, width) && shutsWithin(second, door, width)) {
            placed.addAll(List.of(first, second));
            doors.add(door.withOpenings(List.of(Opening.of(Opening.Kind.DOOR).withWidth(width))));
          }
        }
      }
    }
    return doors;
  }

  /** Gives a door to each wall that a swing was drawn on without a gap. */
  List<Wall> withDoorsOnWalls(List<Wall> given) {
    List<Wall> walls = new ArrayList<>(given);
    WallIndex index = new WallIndex(given);
    for (Swing swing : swings) {
      if (!hasLeafIfDoubtful(swing) || (doubtful.containsKey(swing) && fillsCorner(swing, index))) {
        continue;
      }
      for (int i : index.indicesNear(swing.hinge(), swing.hinge(), index.thickest() + SLACK)) {
        Wall wall = walls.get(i);
        List<Interval> taken =
            wall.openings().stream()
                .map(other -> new Interval(other.offset(), other.end()))
                .toList();
        Interval leaf =
            shut(swing, wall)
                .flatMap(whole -> whole.on(wall).without(taken).stream().findFirst())
                .orElse(new Interval(0, 0));
        // An open leaf often lies along another wall too, so only a swing that no gap took is used.
        if (leaf.length() > 0.8 * swing.radius()
            && wall.openings().size() < Limits.MOST_OPENINGS
            && placed.add(swing)) {
          double offset = Math.ceil(1000 * leaf.start()) / 1000;
          double width = Math.floor(1000 * (leaf.end() - offset)) / 1000;
          List<Opening> openings = new ArrayList<>(wall.openings());
          openings.add(Opening.of(Opening.Kind.DOOR).withOffset(offset).withWidth(width));
          walls.set(i, wall.withOpenings(openings));
        }
      }
    }
    return walls;
  }

  /** The swings for which no wall was found. */
  int unplaced() {
    return (int)
        swings.stream()
            .filter(swing -> !placed.contains(swing) && !doubtful.containsKey(swing))
            .count();
  }
}

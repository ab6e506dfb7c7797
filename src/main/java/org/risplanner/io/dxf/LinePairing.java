package org.risplanner.io.dxf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.risplanner.io.walls.EndJoiner;
import org.risplanner.io.walls.Interval;
import org.risplanner.io.walls.WallCleaner;
import org.risplanner.io.walls.WallGeometry;
import org.risplanner.io.walls.WallIndex;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Wall;

/** Makes one wall of the two lines that are its faces, so that its loss does not count twice. */
final class LinePairing {
  /** In metres. Lines nearer than this to each other are one. */
  static final double SAME_LINE = 0.03;

  /** The thickest wall that two lines are taken for. */
  static final double THICKEST = 0.65;

  /** A parallel line this near to a wall's face is a part of it, such as its cladding. */
  private static final double CLADDING = 0.2;

  private record Pair(int first, int second, double gap) {}

  /** Walls along the middles of pairs, with their gaps as thickness. */
  final List<Wall> paired;

  /** The stretches of line that have no partner, and are no wall's end or corner. */
  final List<Wall> single = new ArrayList<>();

  private final List<Wall> lines;
  private final List<List<Interval>> used = new ArrayList<>();

  /** The lines are given as walls, whose material and height the result keeps. */
  LinePairing(List<Wall> given, double thickest) {
    lines = WallCleaner.clean(given, SAME_LINE, 0).walls();
    lines.forEach(line -> used.add(new ArrayList<>()));
    List<Wall> found = new ArrayList<>();
    candidates(thickest).forEach(pair -> found.addAll(take(pair)));
    WallIndex all = new WallIndex(found);
    // A cavity wall's inner lines make a thinner wall inside the true one.
    List<Wall> outer = found.stream().filter(wall -> !isInsideThicker(wall, all)).toList();
    paired = EndJoiner.extended(outer, SAME_LINE, 0.6);
    WallIndex bodies = new WallIndex(paired);
    for (int i = 0; i < lines.size(); i++) {
      Wall line = lines.get(i);
      new Interval(0, line.length())
          .without(used.get(i)).stream()
              .flatMap(rest -> WallGeometry.part(line, rest).stream())
              .filter(rest -> !isCovered(rest, bodies))
              .forEach(single::add);
    }
  }

  private static boolean isInsideThicker(Wall wall, WallIndex walls) {
    return walls
        .near(wall.middle(), wall.middle(), THICKEST)
        .filter(other -> other.thickness() > wall.thickness())
        .anyMatch(
            other ->
                wall.ends()
                    .allMatch(
                        end ->
                            WallGeometry.distance(other, end) < other.thickness() / 2 - SAME_LINE));
  }

  /** Whether a line lies in or against other walls all along. */
  static boolean isCovered(Wall line, WallIndex walls) {
    ToDoubleFunction<Wall> reach =
        wall ->
            WallGeometry.areParallel(line, wall)
                ? wall.thickness() / 2 + CLADDING
                : 0.75 * wall.thickness() + SAME_LINE;
    return DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
        .mapToObj(share -> line.pointAt(share * line.length()))
        .allMatch(
            point ->
                walls
                    .near(point, point, THICKEST)
                    .anyMatch(
                        wall -> WallGeometry.distance(wall, point) <= reach.applyAsDouble(wall)));
  }

  /** The closest first. */
  private List<Pair> candidates(double thickest) {
    WallIndex index = new WallIndex(lines);
    List<Pair> pairs = new ArrayList<>();
    for (int first = 0; first < lines.size(); first++) {
      Wall line = lines.get(first);
      for (int second : index.indicesNear(line.from(), line.to(), thickest)) {
        Wall other = lines.get(second);
        Interval shared = WallGeometry.beside(line, other);
        if (second > first && shared.length() > 0 && WallGeometry.areParallel(line, other)) {
          double gap = Math.abs(WallGeometry.side(other, line.pointAt(shared.middle())));
          if (gap > SAME_LINE && gap <= thickest) {
            pairs.add(new Pair(first, second, gap));
          }
        }
      }
      WallCleaner.checkCount(pairs.size() / 10);
    }
    pairs.sort(Comparator.comparingDouble(Pair::gap));
    return pairs;
  }

  /**
   * Over the stretches where both lines are still free. One that is shorter than the gap is a
   * wall's two ends, and not its faces.
   */
  private List<Wall> take(Pair pair) {
    Wall line = lines.get(pair.first);
    Wall other = lines.get(pair.second);
    List<Interval> busy = new ArrayList<>(used.get(pair.first));
    used.get(pair.second).forEach(stretch -> busy.add(projected(stretch, other, line)));
    List<Wall> walls = new ArrayList<>();
    for (Interval free : WallGeometry.beside(line, other).without(busy)) {
      if (free.length() >= 0.8 * pair.gap) {
        used.get(pair.first).add(free);
        used.get(pair.second).add(projected(free, line, other));
        DoubleFunction<Vec3> middle =
            at ->
                line.pointAt(at)
                    .minus(other.normal().times(WallGeometry.side(other, line.pointAt(at)) / 2));
        WallGeometry.withEnds(
                line.withThickness(Math.rint(1000 * pair.gap) / 1000),
                middle.apply(free.start()),
                middle.apply(free.end()))
            .ifPresent(walls::add);
      }
    }
    return walls;
  }

  private static Interval projected(Interval stretch, Wall from, Wall onto) {
    return Interval.between(
        onto.offsetOf(from.pointAt(stretch.start())), onto.offsetOf(from.pointAt(stretch.end())));
  }
}

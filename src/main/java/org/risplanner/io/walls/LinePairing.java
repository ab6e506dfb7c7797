package org.risplanner.io.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Wall;

/** Makes one wall of the two lines that are its faces, so that its loss does not count twice. */
public final class LinePairing {
  /** In metres. Lines nearer than this to each other are one. */
  public static final double SAME_LINE = 0.03;

  /** A parallel line this near to a wall's face is a part of it, such as its cladding. */
  private static final double CLADDING = 0.2;

  /** Of the strokes of a hatch: their length, and the gap between them. */
  private static final double LONGEST_STROKE = 4.5;

  private static final double WIDEST_HATCH = 0.5;

  private record Pair(int first, int second, double gap) {}

  /** Walls along the middles of pairs, with their gaps as thickness. */
  public final List<Wall> paired;

  /** The stretches of line that have no partner, and are no wall's end or corner. */
  public final List<Wall> single = new ArrayList<>();

  private final List<Wall> lines;
  private final List<List<Interval>> used = new ArrayList<>();

  /** The lines are given as walls, whose material and height the result keeps. */
  public LinePairing(List<Wall> given, double thickest) {
    this(given, thickest, wall -> true);
  }

  /** Makes only the walls that pass a test. */
  LinePairing(List<Wall> given, double thickest, Predicate<Wall> wanted) {
    lines = withoutHatching(WallCleaner.cleanExact(given, SAME_LINE, 0).walls());
    lines.forEach(line -> used.add(new ArrayList<>()));
    List<Wall> found = new ArrayList<>();
    candidates(thickest).forEach(pair -> found.addAll(take(pair, wanted)));
    WallIndex all = new WallIndex(found);
    List<Wall> outer = found.stream().filter(wall -> !isInsideAnother(wall, all)).toList();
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

  /**
   * A cavity wall's inner lines make a thinner wall inside the true one, and a post makes a short
   * one across it.
   */
  static boolean isInsideAnother(Wall wall, WallIndex walls) {
    return walls
        .around(wall.middle(), 0)
        .anyMatch(
            other -> {
              double depth =
                  wall.ends().mapToDouble(end -> WallGeometry.distance(other, end)).max().orElse(0);
              return WallGeometry.areParallel(wall, other)
                  ? other.thickness() > wall.thickness()
                      && depth < other.thickness() / 2 - SAME_LINE
                  : other.length() > wall.length() + SAME_LINE
                      && depth < other.thickness() / 2 + SAME_LINE / 3;
            });
  }

  /**
   * The strokes of an exploded hatch end aslant on other lines, and are many, close together. A
   * cavity wall across a corner has fewer lines.
   */
  private static List<Wall> withoutHatching(List<Wall> lines) {
    WallIndex all = new WallIndex(lines);
    BiPredicate<Wall, Vec3> endsAslant =
        (line, end) ->
            all.near(end, end, SAME_LINE)
                .filter(other -> WallGeometry.distance(other, end) < SAME_LINE)
                .mapToDouble(other -> Math.abs(WallGeometry.direction(line).dot(other.normal())))
                .anyMatch(sine -> sine > 0.4 && sine < 0.9);
    List<Wall> aslant =
        lines.stream()
            .filter(
                line ->
                    line.length() < LONGEST_STROKE
                        && line.ends().allMatch(end -> endsAslant.test(line, end)))
            .toList();
    WallIndex index = new WallIndex(aslant);
    Function<Wall, Stream<Wall>> neighbours =
        line ->
            index
                .near(line.from(), line.to(), WIDEST_HATCH)
                .filter(other -> WallGeometry.areParallel(line, other))
                .filter(other -> WallGeometry.distance(other, line.middle()) < WIDEST_HATCH);
    Set<Wall> strokes = new HashSet<>();
    WallGeometry.groups(aslant, WIDEST_HATCH).stream()
        .filter(group -> group.size() > 6)
        .flatMap(List::stream)
        .map(line -> neighbours.apply(line).toList())
        .filter(
            row ->
                row.stream()
                        .map(
                            line ->
                                Math.round(
                                    WallGeometry.side(row.get(0), line.middle()) / SAME_LINE))
                        .distinct()
                        .count()
                    >= 3)
        .forEach(strokes::addAll);
    return lines.stream().filter(line -> !strokes.contains(line)).toList();
  }

  /** Whether a line lies in or against other walls all along. */
  public static boolean isCovered(Wall line, WallIndex walls) {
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
                    .around(point, CLADDING)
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
  private List<Wall> take(Pair pair, Predicate<Wall> wanted) {
    Wall line = lines.get(pair.first);
    Wall other = lines.get(pair.second);
    List<Interval> busy = new ArrayList<>(used.get(pair.first));
    used.get(pair.second).forEach(stretch -> busy.add(projected(stretch, other, line)));
    List<Wall> walls = new ArrayList<>();
    for (Interval free : WallGeometry.beside(line, other).without(busy)) {
      if (free.length() >= 0.8 * pair.gap) {

        DoubleFunction<Vec3> middle =
            at ->
                line.pointAt(at)
                    .minus(other.normal().times(WallGeometry.side(other, line.pointAt(at)) / 2));
        WallGeometry.withEnds(
                line.withThickness(Math.rint(1000 * pair.gap) / 1000),
                middle.apply(free.start()),
                middle.apply(free.end()))
            .filter(wanted)
            .ifPresent(
                wall -> {
                  used.get(pair.first).add(free);
                  used.get(pair.second).add(projected(free, line, other));
                  walls.add(wall);
                });
      }
    }
    return walls;
  }

  private static Interval projected(Interval stretch, Wall from, Wall onto) {
    return Interval.between(
        onto.offsetOf(from.pointAt(stretch.start())), onto.offsetOf(from.pointAt(stretch.end())));
  }
}

package org.risplanner.io.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Range;
import org.risplanner.plan.Wall;

/** Cleaned walls, with what was done to them. */
public record WallCleaner(
    List<Wall> walls, int joinedEnds, int duplicates, int slivers, int merged) {
  /** Before cleaning. A reader stops at this many. */
  public static final int MOST_LINES = 200_000;

  /** More lines than this through one wall's box would take minutes to compare. */
  private static final long MOST_COMPARISONS = 20_000_000;

  /** How far an end from a CAD drawing may move off its line, in metres. */
  private static final double MOST_SKEW = 0.004;

  /**
   * Ends within the tolerance meet, and walls shorter than it are slivers. {@code thicknessShare}
   * lets thick walls reach further, as {@link EndJoiner#extended} says.
   */
  public static WallCleaner clean(List<Wall> given, double tolerance, double thicknessShare) {
    return clean(given, tolerance, thicknessShare, tolerance);
  }

  /** The same for walls from a CAD drawing, which keep their directions. */
  public static WallCleaner cleanExact(List<Wall> given, double tolerance, double thicknessShare) {
    return clean(given, tolerance, thicknessShare, MOST_SKEW);
  }

  private static WallCleaner clean(
      List<Wall> given, double tolerance, double thicknessShare, double sideways) {
    List<Wall> snapped = EndJoiner.snapped(given, tolerance, sideways);
    List<Wall> distinct = withoutOverlaps(snapped, tolerance);
    List<Wall> joined =
        EndJoiner.snapped(
            EndJoiner.extended(distinct, tolerance, thicknessShare), tolerance, sideways);
    List<Wall> closed =
        thicknessShare > 0 ? EndJoiner.bridged(joined, tolerance, sideways / 2) : joined;
    List<Wall> merged = RunMerger.merged(closed, Math.min(sideways / 2, tolerance / 5));
    return new WallCleaner(
        merged,
        Math.max(0, ends(given) - ends(closed)),
        Math.max(0, snapped.size() - distinct.size()),
        given.size() - snapped.size() + distinct.size() - joined.size(),
        closed.size() - merged.size());
  }

  private static int ends(List<Wall> walls) {
    return (int) walls.stream().flatMap(Wall::ends).map(end -> end.rounded(4)).distinct().count();
  }

  /** Refuses so many lines that cleaning them would take minutes. */
  public static void checkCount(int lines) {
    Range.counting(0, MOST_LINES).check("The number of lines that are to become walls", lines);
  }

  /** Where like walls lie on each other, the tallest and then the longest is kept. */
  public static List<Wall> withoutOverlaps(List<Wall> walls, double tolerance) {
    checkCount(walls.size());
    Comparator<Integer> precedence =
        Comparator.<Integer>comparingDouble(i -> -walls.get(i).height())
            .thenComparingDouble(i -> -walls.get(i).length())
            .thenComparingInt(i -> i);
    WallIndex index = new WallIndex(walls);
    List<Wall> kept = new ArrayList<>();
    long comparisons = 0;
    for (int own = 0; own < walls.size(); own++) {
      Wall wall = walls.get(own);
      List<Interval> covered = new ArrayList<>();
      int[] near =
          wall.openings().isEmpty()
              ? index.indicesNear(wall.from(), wall.to(), tolerance)
              : new int[0];
      comparisons += near.length;
      if (comparisons > MOST_COMPARISONS) {
        throw new InputException(
            "Too many lines lie on top of each other to make walls of them. Leave out hatching and furniture.");
      }
      for (int i : near) {
        Wall other = walls.get(i);
        if (WallGeometry.areAlike(wall, other) && precedence.compare(i, own) < 0) {
          covered.add(overlap(wall, other, tolerance));
        }
      }
      if (covered.stream().noneMatch(each -> each.length() > tolerance)) {
        kept.add(wall);
      } else {
        new Interval(0, wall.length())
            .without(covered).stream()
                .filter(rest -> rest.length() > tolerance)
                .forEach(rest -> WallGeometry.part(wall, rest).ifPresent(kept::add));
      }
    }
    return kept;
  }

  private static Interval overlap(Wall wall, Wall other, double tolerance) {
    Interval shared = WallGeometry.beside(wall, other);
    return shared.length() > 0
            && WallGeometry.areParallel(wall, other)
            && DoubleStream.of(shared.start(), shared.end())
                .allMatch(at -> Math.abs(WallGeometry.side(other, wall.pointAt(at))) <= tolerance)
        ? shared
        : new Interval(0, 0);
  }

  /** Empty if nothing was done. */
  public Optional<String> summary() {
    StringJoiner done = new StringJoiner(", ", "Cleaning: ", ".").setEmptyValue("");
    add(done, joinedEnds, "end", "joined");
    add(done, duplicates, "duplicate", "dropped");
    add(done, slivers, "sliver", "dropped");
    add(done, merged, "straight piece", "merged");
    return Optional.of(done.toString()).filter(text -> !text.isEmpty());
  }

  private static void add(StringJoiner list, int count, String thing, String done) {
    if (count > 0) {
      list.add(AdviceText.count(count, thing) + " " + done);
    }
  }
}

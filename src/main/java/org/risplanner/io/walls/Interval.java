package org.risplanner.io.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.risplanner.plan.Wall;

/**
 * A stretch along a wall, in metres from its first end. It is empty unless its length is positive.
 */
public record Interval(double start, double end) {
  /** Between two places, in either order. */
  public static Interval between(double a, double b) {
    return new Interval(Math.min(a, b), Math.max(a, b));
  }

  /** The part of it that lies within a wall's length. */
  public Interval on(Wall wall) {
    return new Interval(Math.max(0, start), Math.min(wall.length(), end));
  }

  public double length() {
    return end - start;
  }

  public double middle() {
    return (start + end) / 2;
  }

  /** What other stretches leave of it, in order. */
  public List<Interval> without(List<Interval> others) {
    List<Interval> left = new ArrayList<>();
    double from = start;
    for (Interval other :
        others.stream()
            .filter(each -> each.length() > 0)
            .sorted(Comparator.comparingDouble(Interval::start))
            .toList()) {
      left.add(new Interval(from, Math.min(end, other.start)));
      from = Math.max(from, other.end);
    }
    left.add(new Interval(from, end));
    return left.stream().filter(each -> each.length() > 0).toList();
  }
}

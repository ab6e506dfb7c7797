package org.risplanner.io.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A stretch along a wall, in metres from its first end. It is empty unless its length is positive.
 */
public record Interval(double start, double end) {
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

package org.risplanner.analysis.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.risplanner.math.Estimate;

/**
 * Curves with their intervals, in one or more panels side by side that share their axes' labels.
 */
public record Chart(String title, Axis across, Axis up, List<Panel> panels) {
  /** An axis's label, with its unit. */
  public record Axis(String label, boolean logarithmic) {}

  /** One set of axes. */
  public record Panel(String title, List<Curve> curves) {}

  /** One line. It has no points before its first realization is in. */
  public record Curve(String name, List<Point> points) {}

  /** A mean over realizations. */
  public record Point(double x, Estimate y) {
    /** A value that is no mean. */
    public static Point exact(double x, double y) {
      return new Point(x, new Estimate(y, OptionalDouble.empty(), 0));
    }
  }

  /** Every curve's name once, in order. A name has the same look in every panel. */
  public List<String> curveNames() {
    return panels.stream()
        .flatMap(panel -> panel.curves().stream())
        .map(Curve::name)
        .distinct()
        .toList();
  }

  public Stream<Point> points() {
    return panels.stream()
        .flatMap(panel -> panel.curves().stream())
        .flatMap(curve -> curve.points().stream());
  }
}

package org.risplanner.io.dxf;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.dxf.DxfCurves.Polyline;
import org.risplanner.io.dxf.DxfCurves.Swing;
import org.risplanner.math.Vec3;

/**
 * Judges a drawing's unit by its walls' thickness, its doors' width and its size, since files are
 * often wrong about it.
 */
final class UnitGuess {
  private static final int LONGEST_LINES = 500;

  /** How much likelier, as a logarithm, the unit is for being the one that the file claims. */
  private static final double CLAIM = 2.5;

  private record Segment(Vec3 from, Vec3 to) {
    double length() {
      return from.distanceTo(to);
    }
  }

  private UnitGuess() {}

  /** {@code size} is the longer side of the building, in the drawing's unit. */
  static LengthUnit of(
      List<Polyline> walls, List<Swing> doors, double size, @Nullable LengthUnit claimed) {
    double thickness = median(thicknesses(walls));
    double door = median(doors.stream().mapToDouble(Swing::radius).toArray());
    return Collections.max(
        List.of(LengthUnit.values()),
        Comparator.comparingDouble(
            unit ->
                (unit == claimed ? CLAIM : unit == LengthUnit.FOOT ? -0.5 : 0)
                    + likelihood(thickness * unit.metres(), 0.17, 0.5, 6)
                    + likelihood(door * unit.metres(), 0.85, 0.25, 6)
                    + likelihood(size * unit.metres(), 25, 1.1, 50)));
  }

  /**
   * The logarithm of a log-normal density, down to a floor, so that one odd sign cannot outvote the
   * rest. It is 0 where there is no value.
   */
  private static double likelihood(double value, double typical, double spread, double floor) {
    return value > 0 ? -Math.min(floor, Math.pow(Math.log(value / typical) / spread, 2) / 2) : 0;
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values.length == 0 ? 0 : values[values.length / 2];
  }

  /**
   * Of the lines that have a width or a close parallel neighbour; none unless a third of the
   * longest lines do.
   */
  private static double[] thicknesses(List<Polyline> lines) {
    List<Segment> longest =
        lines.stream()
            .flatMap(
                line ->
                    IntStream.range(1, line.points().size())
                        .mapToObj(i -> new Segment(line.points().get(i - 1), line.points().get(i))))
            .sorted(Comparator.comparingDouble(segment -> -segment.length()))
            .limit(LONGEST_LINES)
            .toList();
    List<Segment> tried = longest.subList(0, (longest.size() + 1) / 2);
    double[] found =
        DoubleStream.concat(
                lines.stream().mapToDouble(Polyline::width),
                tried.stream().mapToDouble(own -> nearestGap(own, longest)))
            .filter(gap -> gap > 0)
            .toArray();
    return 3 * found.length >= tried.size() ? found : new double[0];
  }

  private static double nearestGap(Segment own, List<Segment> others) {
    return others.stream()
        .mapToDouble(other -> gap(own, other))
        .filter(gap -> gap > 1e-3 * own.length() && gap < 0.2 * own.length())
        .min()
        .orElse(0);
  }

  /** 0 unless the other is parallel and has its middle beside the first. */
  private static double gap(Segment own, Segment other) {
    Vec3 along = own.to.minus(own.from).unit();
    Vec3 middle = other.from.plus(other.to).times(0.5).minus(own.from);
    return along.cross(other.to.minus(other.from).unit()).length() < 0.02
            && middle.dot(along) > 0
            && middle.dot(along) < own.length()
        ? along.cross(middle).length()
        : 0;
  }
}

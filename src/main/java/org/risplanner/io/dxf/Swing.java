package org.risplanner.io.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.risplanner.math.Vec3;

/** An arc of up to about a quarter turn, as the swing of a door is drawn. */
record Swing(Vec3 hinge, Vec3 first, Vec3 last) {
  private static final double SHARPEST_BEND = Math.toRadians(31);

  static boolean sweepsLikeOne(double radians) {
    return Math.abs(radians) > Math.toRadians(25) && Math.abs(radians) < Math.toRadians(110);
  }

  double radius() {
    return hinge.distanceTo(first);
  }

  Swing transformed(UnaryOperator<Vec3> change) {
    return new Swing(change.apply(hinge), change.apply(first), change.apply(last));
  }

  /** The arcs in a line that a program has written as a spline or as short straight pieces. */
  static List<Swing> along(List<Vec3> points) {
    List<Swing> found = new ArrayList<>();
    int start = 0;
    for (int end = 1; end < points.size(); end++) {
      if (end == points.size() - 1
          || !bendsGently(points.get(end - 1), points.get(end), points.get(end + 1))) {
        if (end - start >= 3) {
          through(points.subList(start, end + 1)).ifPresent(found::add);
        }
        start = end;
      }
    }
    return found;
  }

  private static boolean bendsGently(Vec3 before, Vec3 at, Vec3 after) {
    return at.minus(before).unit().dot(after.minus(at).unit()) > Math.cos(SHARPEST_BEND);
  }

  private static Optional<Swing> through(List<Vec3> points) {
    Vec3 first = points.get(0);
    Vec3 last = points.get(points.size() - 1);
    Vec3 chord = last.minus(first);
    Vec3 half = points.get(points.size() / 2).minus(first);
    Vec3 normal = half.cross(chord);
    Vec3 hinge =
        first.plus(
            chord
                .times(half.dot(half))
                .minus(half.times(chord.dot(chord)))
                .cross(normal)
                .times(0.5 / normal.dot(normal)));
    Swing swing = new Swing(hinge, first, last);
    double radius = swing.radius();
    return sweepsLikeOne(new Polyline(points, 0).length() / radius)
            && points.stream().allMatch(at -> Math.abs(at.distanceTo(hinge) / radius - 1) < 0.02)
        ? Optional.of(swing)
        : Optional.empty();
  }
}

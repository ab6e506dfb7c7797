package org.risplanner.io.dxf;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.math.Vec3;

/**
 * Straight pieces, end to end. {@code width} is a wide polyline's or a multiline's; otherwise 0.
 */
record Polyline(List<Vec3> points, double width) {
  record Segment(Vec3 from, Vec3 to, double width) {
    double length() {
      return from.distanceTo(to);
    }

    Vec3 direction() {
      return to.minus(from).unit();
    }

    double distanceTo(Vec3 point) {
      double along = Math.max(0, Math.min(length(), point.minus(from).dot(direction())));
      return from.plus(direction().times(along)).distanceTo(point);
    }
  }

  Stream<Segment> segments() {
    return IntStream.range(1, points.size())
        .mapToObj(i -> new Segment(points.get(i - 1), points.get(i), width));
  }

  double length() {
    return segments().mapToDouble(Segment::length).sum();
  }
}

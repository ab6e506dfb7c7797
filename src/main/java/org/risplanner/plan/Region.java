package org.risplanner.plan;

import java.util.List;
import org.risplanner.math.Vec3;

/** A box with its edges along the axes. */
public record Region(Vec3 min, Vec3 max) {
  public Region {
    if (min.x() > max.x() || min.y() > max.y() || min.z() > max.z()) {
      throw new InputException("min must not exceed max in x, y or z.");
    }
  }

  /** The smallest that holds these points, of which there must be one. */
  public static Region around(List<Vec3> points) {
    return new Region(
        points.stream()
            .reduce(
                (a, b) ->
                    new Vec3(
                        Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.min(a.z(), b.z())))
            .orElseThrow(),
        points.stream()
            .reduce(
                (a, b) ->
                    new Vec3(
                        Math.max(a.x(), b.x()), Math.max(a.y(), b.y()), Math.max(a.z(), b.z())))
            .orElseThrow());
  }

  public Vec3 size() {
    return max.minus(min);
  }

  /** The nearest point within it. */
  public Vec3 clamp(Vec3 point) {
    return new Vec3(
        Math.max(min.x(), Math.min(max.x(), point.x())),
        Math.max(min.y(), Math.min(max.y(), point.y())),
        Math.max(min.z(), Math.min(max.z(), point.z())));
  }

  public boolean contains(Vec3 point) {
    return clamp(point).equals(point);
  }

  /** With a margin in x and y. */
  public Region widened(double margin) {
    return new Region(
        min.minus(new Vec3(margin, margin, 0)), max.plus(new Vec3(margin, margin, 0)));
  }
}

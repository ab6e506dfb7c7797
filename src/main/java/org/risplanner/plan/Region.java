package org.risplanner.plan;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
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
    return new Region(corner(points, Math::min), corner(points, Math::max));
  }

  private static Vec3 corner(List<Vec3> points, DoubleBinaryOperator pick) {
    ToDoubleFunction<ToDoubleFunction<Vec3>> along =
        axis -> points.stream().mapToDouble(axis).reduce(pick).orElseThrow();
    return new Vec3(
        along.applyAsDouble(Vec3::x), along.applyAsDouble(Vec3::y), along.applyAsDouble(Vec3::z));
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

package org.risplanner.propagation.tracing;

import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.building.WallSegment;

/**
 * A fan of rays in the plan view that have met the same walls. It turns anticlockwise from one unit
 * direction to the other, and runs from its origin's wall to {@code end}, or else without end.
 */
record Beam(
    Origin origin,
    double firstX,
    double firstY,
    double lastX,
    double lastY,
    @Nullable WallSegment end) {

  /**
   * Where beams seem to come from: the source, or its image in the walls so far.
   *
   * @param parent the beam that ended on the wall which these leave; null at the source
   * @param gain about the most power that the walls so far leave
   * @param likelyGain what they leave of a typical ray
   */
  record Origin(
      @Nullable Beam parent,
      boolean reflected,
      int reflections,
      double x,
      double y,
      double gain,
      double likelyGain) {

    /** The wall that its beams leave. */
    @Nullable WallSegment start() {
      return parent == null ? null : parent.end();
    }

    /** How far a point is past that wall; infinite at the source. */
    double past(double pointX, double pointY) {
      WallSegment start = start();
      return start == null
          ? Double.POSITIVE_INFINITY
          : start.side(x, y) < 0 ? start.side(pointX, pointY) : -start.side(pointX, pointY);
    }
  }

  /** Whether a point within the fan is between the beam's two walls. */
  boolean reaches(double x, double y) {
    return origin.past(x, y) > 0
        && (end == null || end.side(x, y) * end.side(origin.x(), origin.y()) > 0);
  }

  /** Whether a point on the wall that ends it is lit by it, its very sides included. */
  boolean touches(Vec3 point) {
    double x = point.x() - origin.x();
    double y = point.y() - origin.y();
    double slack = -1e-9;
    return firstX * y - firstY * x > slack
        && x * lastY - y * lastX > slack
        && origin.past(point.x(), point.y()) > 2e-6;
  }

  /** What goes on past its wall, which leaves at most and typically these shares of the power. */
  Beam passed(double most, double likely) {
    return new Beam(
        new Origin(
            this,
            false,
            origin.reflections(),
            origin.x(),
            origin.y(),
            origin.gain() * most,
            origin.likelyGain() * likely),
        firstX,
        firstY,
        lastX,
        lastY,
        null);
  }

  /** What its wall turns back. */
  Beam reflected(WallSegment wall, double most, double likely) {
    double side = wall.side(origin.x(), origin.y());
    double first = wall.across(firstX, firstY);
    double last = wall.across(lastX, lastY);
    return new Beam(
        new Origin(
            this,
            true,
            origin.reflections() + 1,
            origin.x() - 2 * side * wall.normalX,
            origin.y() - 2 * side * wall.normalY,
            origin.gain() * most,
            origin.likelyGain() * likely),
        lastX - 2 * last * wall.normalX,
        lastY - 2 * last * wall.normalY,
        firstX - 2 * first * wall.normalX,
        firstY - 2 * first * wall.normalY,
        null);
  }
}

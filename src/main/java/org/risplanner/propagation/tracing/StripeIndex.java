package org.risplanner.propagation.tracing;

import java.util.List;
import java.util.stream.Stream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Region;
import org.risplanner.propagation.building.WallSegment;

/**
 * Cuts a building's plan into 32 stripes along each axis, so that the stripes which a beam may
 * light fit in one long. The outermost have no end.
 */
record StripeIndex(double left, double bottom, double perMetreX, double perMetreY) {
  static final int COUNT = 32;
  private static final double MARGIN = 1e-3;

  /** Beyond every point, and finite so that zero times it is zero. */
  private static final double FAR = 1e30;

  static StripeIndex over(List<WallSegment> walls) {
    Region area =
        Region.around(
            walls.isEmpty()
                ? List.of(Vec3.ZERO)
                : walls.stream().flatMap(wall -> Stream.of(wall.from, wall.to)).toList());
    return new StripeIndex(
        area.min().x(),
        area.min().y(),
        COUNT / (1 + area.size().x()),
        COUNT / (1 + area.size().y()));
  }

  /** Where two stripes cross. */
  record Cell(double left, double right, double bottom, double top) {
    /** Whether a·x + b·y + c can be positive in it. */
    boolean meets(double a, double b, double c) {
      return a * (a > 0 ? right : left) + b * (b > 0 ? top : bottom) + c > -MARGIN;
    }
  }

  /** Of the two stripes of a point. */
  Cell cell(long spot) {
    int column = Long.numberOfTrailingZeros(spot);
    int row = Long.numberOfTrailingZeros(spot >>> COUNT);
    return new Cell(
        border(left, column, perMetreX),
        border(left, column + 1, perMetreX),
        border(bottom, row, perMetreY),
        border(bottom, row + 1, perMetreY));
  }

  private static double border(double start, int stripe, double perMetre) {
    return stripe == 0 ? -FAR : stripe == COUNT ? FAR : start + stripe / perMetre;
  }

  /** The two stripes of a point. */
  long of(double x, double y) {
    return of(x, x, y, y);
  }

  /** Those of the box around the part of a beam between its two walls. */
  long of(Beam beam) {
    WallSegment end = beam.end();
    if (end == null) {
      return -1;
    }
    Beam.Origin origin = beam.origin();
    WallSegment start = origin.start();
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double low = left;
    double high = right;
    for (int corner = 0; corner < 4; corner++) {
      WallSegment wall = corner < 2 ? start : end;
      double dx = corner % 2 == 0 ? beam.firstX() : beam.lastX();
      double dy = corner % 2 == 0 ? beam.firstY() : beam.lastY();
      double reach = wall == null ? 0 : -wall.side(origin.x(), origin.y()) / wall.across(dx, dy);
      if (!(reach >= 0 && Double.isFinite(reach))) {
        return -1;
      }
      left = Math.min(left, origin.x() + reach * dx);
      right = Math.max(right, origin.x() + reach * dx);
      low = Math.min(low, origin.y() + reach * dy);
      high = Math.max(high, origin.y() + reach * dy);
    }
    return of(left - MARGIN, right + MARGIN, low - MARGIN, high + MARGIN);
  }

  private long of(double fromX, double toX, double fromY, double toY) {
    return bits((fromX - left) * perMetreX, (toX - left) * perMetreX)
        | bits((fromY - bottom) * perMetreY, (toY - bottom) * perMetreY) << COUNT;
  }

  private static long bits(double from, double to) {
    return (2L << Math.max(0, Math.min(COUNT - 1, (int) to)))
        - (1L << Math.max(0, Math.min(COUNT - 1, (int) from)));
  }
}

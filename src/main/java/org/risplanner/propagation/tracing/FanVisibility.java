package org.risplanner.propagation.tracing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.building.SegmentIndex;
import org.risplanner.propagation.building.WallSegment;

/**
 * Splits a fan of rays by the first wall that each ray meets. It belongs to one thread.
 *
 * <p>A ray is first + t (last − first), with t from 0 to 1. The inverse of its distance to a wall
 * is then linear in t, so the nearest walls are the upper envelope of straight lines.
 */
final class FanVisibility {
  /** In metres: a wall this near to a fan's apex or to its first wall is seen edge-on. */
  private static final double EDGE_ON = 1e-7;

  /** In radians. Rounding leaves such slivers at joins. */
  private static final double SLIVER = 1e-12;

  /** From the end of the span before it to {@code to}, the inverse distance is base + slope · t. */
  private record Span(double to, @Nullable WallSegment wall, double base, double slope) {}

  private final TracedBuilding building;
  private final Beam fan;
  private final double apexX;
  private final double apexY;
  private final double width;

  /** The side of the first wall that the rays go on to: pastX · x + pastY · y + pastOffset > 0. */
  private final double pastX;

  private final double pastY;
  private final double pastOffset;
  private List<Span> spans = List.of(new Span(1, null, 0, 0));
  private double leastInverse;

  private FanVisibility(TracedBuilding building, Beam fan) {
    this.building = building;
    this.fan = fan;
    apexX = fan.origin().x();
    apexY = fan.origin().y();
    width = fan.firstX() * fan.lastY() - fan.firstY() * fan.lastX();
    WallSegment start = fan.origin().start();
    double sign = start == null || start.side(apexX, apexY) < 0 ? 1 : -1;
    pastX = start == null ? 0 : sign * start.normalX;
    pastY = start == null ? 0 : sign * start.normalY;
    pastOffset = start == null ? 1 : sign * start.side(apexX, apexY);
  }

  /** The beams of a fan that is under a half turn wide, each with the wall that ends it. */
  static List<Beam> split(TracedBuilding building, Beam fan) {
    FanVisibility visibility = new FanVisibility(building, fan);
    visibility.search(building.index.root());
    return visibility.beams();
  }

  private List<Beam> beams() {
    List<Beam> beams = new ArrayList<>(spans.size());
    double from = 0;
    double firstX = fan.firstX();
    double firstY = fan.firstY();
    for (Span span : spans) {
      double x = fan.firstX() + span.to() * (fan.lastX() - fan.firstX());
      double y = fan.firstY() + span.to() * (fan.lastY() - fan.firstY());
      double scale = 1 / Math.sqrt(x * x + y * y);
      if ((span.to() - from) * width > SLIVER) {
        beams.add(new Beam(fan.origin(), firstX, firstY, x * scale, y * scale, span.wall()));
        firstX = x * scale;
        firstY = y * scale;
      }
      from = span.to();
    }
    return beams;
  }

  private void search(SegmentIndex.Node node) {
    double x = node.centreX - apexX;
    double y = node.centreY - apexY;
    if (fromFirst(x, y) + node.spread(fan.firstY(), fan.firstX()) < 0
        || toLast(x, y) + node.spread(fan.lastY(), fan.lastX()) < 0
        || past(x, y) + node.spread(pastX, pastY) < 0
        || nearness(node) * leastInverse > width) {
      return;
    }
    if (node.halves.length > 0) {
      int nearer = nearness(node.halves[0]) < nearness(node.halves[1]) ? 0 : 1;
      search(node.halves[nearer]);
      search(node.halves[1 - nearer]);
    }
    for (int segment : node.segments) {
      offer(building.segments[segment]);
    }
  }

  /** The least distance of a box along the rays, times the fan's width. */
  private double nearness(SegmentIndex.Node node) {
    double a = fan.lastY() - fan.firstY();
    double b = fan.firstX() - fan.lastX();
    return a * (node.centreX - apexX) + b * (node.centreY - apexY) - node.spread(a, b);
  }

  private double fromFirst(double x, double y) {
    return fan.firstX() * y - fan.firstY() * x;
  }

  private double toLast(double x, double y) {
    return x * fan.lastY() - y * fan.lastX();
  }

  private double past(double x, double y) {
    return pastX * x + pastY * y + pastOffset;
  }

  private void offer(WallSegment wall) {
    double distance = -wall.side(apexX, apexY);
    // The ends in the order in which the fan meets them.
    Vec3 p = distance > 0 ? wall.to : wall.from;
    Vec3 q = distance > 0 ? wall.from : wall.to;
    double px = p.x() - apexX;
    double py = p.y() - apexY;
    double qx = q.x() - apexX;
    double qy = q.y() - apexY;
    double pPast = past(px, py);
    double qPast = past(qx, qy);
    if (Math.abs(distance) < EDGE_ON || Math.max(pPast, qPast) < EDGE_ON) {
      return;
    }
    if (Math.min(pPast, qPast) < -1e-12) {
      double share = pPast / (pPast - qPast);
      double x = px + share * (qx - px);
      double y = py + share * (qy - py);
      px = pPast < 0 ? x : px;
      py = pPast < 0 ? y : py;
      qx = pPast < 0 ? qx : x;
      qy = pPast < 0 ? qy : y;
    }
    double pFirst = fromFirst(px, py);
    double pLast = toLast(px, py);
    double qFirst = fromFirst(qx, qy);
    double qLast = toLast(qx, qy);
    double base = wall.across(fan.firstX(), fan.firstY()) / distance;
    double atLast = wall.across(fan.lastX(), fan.lastY()) / distance;
    // A side of the fan meets the wall if the wall passes from its right to its left, ahead.
    double from =
        pFirst >= 0 && pLast > 0 ? pFirst / (pFirst + pLast) : pFirst < 0 && qFirst > 0 ? 0 : 1;
    double to =
        qLast >= 0 && qFirst > 0 ? qFirst / (qFirst + qLast) : qLast < 0 && pLast > 0 ? 1 : 0;
    if (from < to) {
      cover(from, new Span(to, wall, base, atLast - base));
    }
  }

  /** Puts a wall into the envelope wherever it is the nearest so far. */
  private void cover(double from, Span offered) {
    List<Span> next = new ArrayList<>(spans.size() + 2);
    double start = 0;
    for (Span old : spans) {
      double low = Math.max(start, from);
      double high = Math.min(old.to(), offered.to());
      double lead = offered.base() - old.base();
      double rise = offered.slope() - old.slope();
      boolean nearerAtLow = lead + rise * low > 0;
      boolean nearerAtHigh = lead + rise * high > 0;
      if (low < high && (nearerAtLow || nearerAtHigh)) {
        double crossing = Math.max(low, Math.min(high, -lead / rise));
        extend(next, old, nearerAtLow ? low : crossing);
        extend(next, offered, nearerAtHigh ? high : crossing);
      }
      extend(next, old, old.to());
      start = old.to();
    }
    spans = next;
    leastInverse = Double.POSITIVE_INFINITY;
    start = 0;
    for (Span span : spans) {
      leastInverse =
          Math.min(
              leastInverse, span.base() + span.slope() * (span.slope() < 0 ? span.to() : start));
      start = span.to();
    }
  }

  /** Lets a span's wall cover the list's end as far as {@code to}. */
  private static void extend(List<Span> list, Span span, double to) {
    Span last = list.isEmpty() ? null : list.get(list.size() - 1);
    if (to > (last == null ? 0 : last.to())) {
      if (last != null && last.wall() == span.wall()) {
        list.remove(list.size() - 1);
      }
      list.add(to == span.to() ? span : new Span(to, span.wall(), span.base(), span.slope()));
    }
  }
}

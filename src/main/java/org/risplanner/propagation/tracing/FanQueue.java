package org.risplanner.propagation.tracing;

import java.util.PriorityQueue;
import java.util.Queue;
import org.risplanner.propagation.building.WallSegment;

/**
 * The fans of rays that wait to be traced, and the choice of the next.
 *
 * <p>Taking the strongest first would spend a whole budget on the reverberation around the source,
 * and leave the shadows empty. So most turns go to the fan that adds most to the light already
 * leaving its own stretch of wall. The order depends on the fans alone.
 */
final class FanQueue {
  /** A stretch of wall is about this long, in metres. */
  private static final double STRETCH = 3;

  /** One turn in so many goes to the fan with the highest bound. */
  private static final int STRONGEST_EVERY = 8;

  /** Stretches of a larger building share their counts. */
  private static final int MOST_STRETCHES = 8192;

  /** A fan, with the most and the likely gain that it brings to the wall that it leaves. */
  static final class Entry {
    final Beam fan;
    final double bound;
    private final double likely;
    private int stretch;

    /** The share of a stretch that it covers. */
    private double cover = 1;

    private double merit = Double.POSITIVE_INFINITY;
    private boolean taken;

    private Entry(Beam fan, double bound, double likely) {
      this.fan = fan;
      this.bound = bound;
      this.likely = likely;
    }
  }

  private final Queue<Entry> byBound =
      new PriorityQueue<>((a, b) -> Double.compare(b.bound, a.bound));
  private final Queue<Entry> byMerit =
      new PriorityQueue<>((a, b) -> Double.compare(b.merit, a.merit));

  /** The summed gain of the fans that have left each stretch. */
  private final float[] light;

  private int turn;

  FanQueue(int walls) {
    light = new float[Math.min(MOST_STRETCHES, 256 * Integer.highestOneBit(1 + walls))];
  }

  /** A fan from the source itself. */
  void addFirst(Beam fan) {
    Entry entry = new Entry(fan, 1, 0);
    byBound.add(entry);
    byMerit.add(entry);
  }

  /** A fan that leaves a wall between two places along its line. */
  void add(Beam fan, double bound, double likely, WallSegment wall, double from, double to) {
    Entry entry = new Entry(fan, bound, likely);
    long side = wall.across(fan.firstX(), fan.firstY()) > 0 ? 1 : 0;
    long place =
        ((wall.line * 1021L + Math.round((from + to) / 2 / STRETCH)) * 2 + side)
            * 0x9E3779B97F4A7C15L;
    entry.stretch = (int) (place >>> 40) & (light.length - 1);
    entry.cover = Math.min(1, Math.abs(to - from) / STRETCH);
    entry.merit = merit(entry);
    byBound.add(entry);
    byMerit.add(entry);
  }

  /** The light already there counts to the power ¾, so that bright places still get more turns. */
  private double merit(Entry entry) {
    double root = Math.sqrt(light[entry.stretch] + entry.likely + Float.MIN_NORMAL);
    return entry.likely * entry.cover / (root * Math.sqrt(root));
  }

  /** The highest bound of any fan that waits; 0 if none does. */
  double bound() {
    while (!byBound.isEmpty() && byBound.element().taken) {
      byBound.remove();
    }
    return byBound.isEmpty() ? 0 : byBound.element().bound;
  }

  /** Call it only if {@link #bound} has just said that a fan waits. */
  Entry take() {
    Entry next = turn++ % STRONGEST_EVERY == 0 ? byBound.remove() : takeByMerit();
    next.taken = true;
    light[next.stretch] += (float) (next.likely * next.cover);
    return next;
  }

  /** Merits only fall, so each is brought up to date when it comes to the top. */
  private Entry takeByMerit() {
    while (true) {
      Entry top = byMerit.remove();
      if (!top.taken) {
        double now = top.likely == 0 ? top.merit : merit(top);
        if (now >= top.merit / 2) {
          return top;
        }
        top.merit = now;
        byMerit.add(top);
      }
    }
  }
}

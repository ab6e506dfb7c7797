package org.risplanner.task;

import java.util.function.DoubleSupplier;
import org.apiguardian.api.API;

/** Estimates when work will end from its pace so far. Any thread may use it. */
@API(status = API.Status.INTERNAL)
public final class TimeLeft {
  /** Shorter work is not reported. */
  public static final double LONG_SECONDS = 2;

  private final DoubleSupplier clock;
  private double firstShare;
  private double firstSeconds;
  private double share;
  private double seconds;

  /** For work that begins now. */
  public TimeLeft() {
    this(new Stopwatch()::seconds);
  }

  /** {@code clock} gives the seconds since the work began. */
  public TimeLeft(DoubleSupplier clock) {
    this.clock = clock;
  }

  /** From 0 to 1. Threads may report out of order, so it never goes back. */
  public synchronized void update(double done) {
    if (done > share) {
      share = Math.min(1, done);
      seconds = clock.getAsDouble();
      if (firstShare == 0) {
        firstShare = share;
        firstSeconds = seconds;
      }
    }
  }

  public boolean isLong() {
    return clock.getAsDouble() >= LONG_SECONDS;
  }

  /** Such as "40 %, about 12 s left"; with no pace to go by, the time so far. */
  public synchronized String text() {
    double now = clock.getAsDouble();
    if (share == 0) {
      return duration(now) + " so far";
    }
    // What comes before the first report, such as tracing, is not done again.
    double pace =
        seconds - firstSeconds > 1 && share > firstShare
            ? (seconds - firstSeconds) / (share - firstShare)
            : seconds / share;
    double left = pace * (1 - share) - (now - seconds);
    return (int) (100 * share)
        + " %, "
        + (left > 0 ? "about " + duration(left) + " left" : duration(now) + " so far");
  }

  private static String duration(double seconds) {
    return seconds < 90
        ? Math.max(1, seconds < 20 ? Math.round(seconds) : 5 * Math.round(seconds / 5)) + " s"
        : Math.round(seconds / 60) + " min";
  }
}

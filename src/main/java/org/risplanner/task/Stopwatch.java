package org.risplanner.task;

import org.apiguardian.api.API;

/** Time since it was made. */
@API(status = API.Status.INTERNAL)
public final class Stopwatch {
  private final long start = System.nanoTime();
  private long lap = start;

  public double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** True once each time this long has passed since it was last true. */
  public boolean lapped(long nanos) {
    long now = System.nanoTime();
    if (now - lap < nanos) {
      return false;
    }
    lap = now;
    return true;
  }
}

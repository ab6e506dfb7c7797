package org.risplanner.cli;

import java.io.PrintWriter;
import org.risplanner.advisor.Work;
import org.risplanner.beamforming.Cancellation;

/** Reports long work every two seconds, and short work not at all. */
final class ProgressLine {
  private static final long EVERY_NANOS = 2_000_000_000;

  private final PrintWriter err;
  private long last = System.nanoTime();

  ProgressLine(PrintWriter err) {
    this.err = err;
  }

  void show(long done, long total, String what) {
    if (System.nanoTime() - last >= EVERY_NANOS) {
      last = System.nanoTime();
      err.println(what + ": " + 100 * done / total + " %");
    }
  }

  /** For a search that reports here. */
  Work work(int threads, String what) {
    return new Work(threads, Cancellation.NEVER, share -> show((long) (100 * share), 100, what));
  }
}

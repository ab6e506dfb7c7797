package org.risplanner.advisor;

import java.util.function.DoubleConsumer;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.task.Task;

/**
 * How a long search is run.
 *
 * @param progress hears the share that is done, on the calling thread
 */
public record Work(int threads, Cancellation cancellation, DoubleConsumer progress) {
  /** Silent, and never stopped. */
  public static Work on(int threads) {
    return new Work(threads, Cancellation.NEVER, share -> {});
  }

  /** Whether the search has been asked to stop. */
  public boolean stopped() {
    return cancellation.requested();
  }

  /** A stage that covers this stretch of the whole. */
  public Work part(double from, double to) {
    return new Work(
        threads, cancellation, share -> progress.accept(from + (to - from) * Math.min(1, share)));
  }

  Task task() {
    return Task.on(threads).stoppedBy(cancellation::requested).reportingTo(progress);
  }
}

package org.risplanner.beamforming;

import java.util.function.DoubleConsumer;
import org.apiguardian.api.API;

/**
 * A cancellation that also hears how far the work has come. Solving and mapping take any {@link
 * Cancellation}, and report to one of these.
 *
 * @param progress hears the share that is done, from any thread
 */
@API(status = API.Status.INTERNAL)
public record ProgressMonitor(Cancellation stop, DoubleConsumer progress) implements Cancellation {
  @Override
  public boolean requested() {
    return stop.requested();
  }

  public static void report(Cancellation listener, double share) {
    if (listener instanceof ProgressMonitor monitor) {
      monitor.progress.accept(share);
    }
  }

  /** For a stage that covers this stretch of the whole. */
  public static Cancellation part(Cancellation listener, double from, double to) {
    return new ProgressMonitor(listener, share -> report(listener, from + (to - from) * share));
  }
}

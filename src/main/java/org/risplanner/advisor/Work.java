package org.risplanner.advisor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.apiguardian.api.API;
import org.risplanner.analysis.concurrent.ParallelJobs;
import org.risplanner.beamforming.Cancellation;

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

  /**
   * A function of each input, in order. After a stop, only those that were finished.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public <T, R> List<R> map(List<T> inputs, BiFunction<T, Cancellation, R> function) {
    List<R> results = new ArrayList<>();
    ParallelJobs.run(
        0,
        inputs.size(),
        threads,
        cancellation,
        (i, stop) -> function.apply(inputs.get(i), stop),
        results::add);
    return results;
  }
}

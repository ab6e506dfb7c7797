package org.risplanner.analysis.concurrent;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.risplanner.beamforming.Cancellation;

/** Runs numbered jobs on several threads, and hands over their results in order. */
public final class ParallelJobs {
  /** Jobs queued per thread, so that one slow job does not leave the others idle. */
  private static final int LOOK_AHEAD = 8;

  private ParallelJobs() {}

  /**
   * Gives {@code results} the outcomes of jobs {@code from} to {@code to − 1}, on the calling
   * thread. After a cancellation it gives no more, since a job may have been cut short.
   */
  public static <T> void run(
      int from,
      int to,
      int threads,
      Cancellation cancellation,
      BiFunction<Integer, Cancellation, T> job,
      Consumer<T> results) {
    if (threads == 1 || to - from <= 1 || cancellation.requested()) {
      for (int number = from; number < to && !cancellation.requested(); number++) {
        T result = job.apply(number, cancellation);
        if (!cancellation.requested()) {
          results.accept(result);
        }
      }
      return;
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(threads, work -> daemon(work, "parallel-job"));
    Cancellation stop = () -> pool.isShutdown() || cancellation.requested();
    try {
      Deque<CompletableFuture<T>> queue = new ArrayDeque<>();
      int next = from;
      while (next < to || !queue.isEmpty()) {
        while (next < to && queue.size() < LOOK_AHEAD * threads) {
          int number = next++;
          queue.add(CompletableFuture.supplyAsync(() -> job.apply(number, stop), pool));
        }
        T result = await(queue.remove());
        if (cancellation.requested()) {
          return;
        }
        results.accept(result);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Runs jobs that have no result. After a cancellation, some may not have run. */
  public static void runAll(List<Runnable> jobs, int threads, Cancellation cancellation) {
    run(
        0,
        jobs.size(),
        threads,
        cancellation,
        (number, stop) -> {
          jobs.get(number).run();
          return number;
        },
        number -> {});
  }

  /** A thread, not yet started, that does not keep the program alive. */
  public static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Throws what the job threw, as if it had run here. */
  public static <T> T await(CompletableFuture<T> job) {
    try {
      return job.join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}

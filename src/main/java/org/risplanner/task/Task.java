package org.risplanner.task;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What long work is given: the threads that it may use, a request to stop, a listener for its
 * progress, and the analyses that it shares with the tasks that it came from. Any thread may use
 * it.
 */
public final class Task {
  /** Jobs queued per thread, so that one slow job does not leave the others idle. */
  private static final int LOOK_AHEAD = 8;

  private static final Executor HELPERS =
      Executors.newCachedThreadPool(work -> Threads.daemon(work, "task-helper"));

  /**
   * The calls between a job and its traces are many, so this goes with the thread and with those
   * that it starts.
   */
  private static final ThreadLocal<@Nullable BooleanSupplier> ABANDONED =
      new InheritableThreadLocal<>();

  private final int threads;
  private final BooleanSupplier stop;
  private final DoubleConsumer listener;
  private final AnalysisCache cache;

  private Task(int threads, BooleanSupplier stop, DoubleConsumer listener, AnalysisCache cache) {
    this.cache = cache;
    this.threads = Math.max(1, threads);
    this.stop = stop;
    this.listener = listener;
  }

  /** Silent, and never stopped. */
  public static Task on(int threads) {
    return new Task(threads, () -> false, share -> {}, new AnalysisCache());
  }

  /** The most that may compute at once. Results must not depend on it. */
  public int threads() {
    return threads;
  }

  /** Whether the work has been asked to stop. */
  public boolean stopped() {
    return stop.getAsBoolean();
  }

  /** Reports the share of the work that is done, from 0 to 1. */
  public void progress(double share) {
    listener.accept(share);
  }

  /** The same task, stopped by this in place of its own request. */
  public Task stoppedBy(BooleanSupplier request) {
    return new Task(threads, request, listener, cache);
  }

  @API(status = API.Status.INTERNAL)
  public Task withThreads(int count) {
    return new Task(count, stop, listener, cache);
  }

  @API(status = API.Status.INTERNAL)
  public Task reportingTo(DoubleConsumer other) {
    return new Task(threads, stop, other, cache);
  }

  /** For a stage that covers this stretch of the whole. */
  @API(status = API.Status.INTERNAL)
  public Task part(double from, double to) {
    return reportingTo(share -> progress(from + (to - from) * Math.min(1, share)));
  }

  /** For a stage whose progress says nothing about the whole. */
  @API(status = API.Status.INTERNAL)
  public Task quiet() {
    return reportingTo(share -> {});
  }

  /**
   * For trials that nobody will ask about again, and that must not push others out of the cache.
   */
  @API(status = API.Status.INTERNAL)
  public Task withOwnCache() {
    return new Task(threads, stop, listener, new AnalysisCache());
  }

  /**
   * An analysis, worked out at most once. Its key is its kind and all that its result depends on.
   */
  @API(status = API.Status.INTERNAL)
  public <T> T cached(Supplier<T> analysis, Object... key) {
    return cache.get(List.of(key), this, analysis);
  }

  /**
   * Throws a {@link CancellationException} after a stop, for work that has no use for part of a
   * result.
   */
  @API(status = API.Status.INTERNAL)
  public void checkRunning() {
    if (stopped()) {
      throw new CancellationException();
    }
  }

  /**
   * Runs work that ends without a result, even in the middle of a trace, once nobody waits for it.
   */
  @API(status = API.Status.INTERNAL)
  public static void runUnless(BooleanSupplier abandoned, Runnable work) {
    BooleanSupplier outer = ABANDONED.get();
    ABANDONED.set(abandoned);
    try {
      work.run();
    } catch (CancellationException unwanted) {
      // Nobody waits for the result.
    } finally {
      ABANDONED.set(outer);
    }
  }

  /**
   * Unwinds to {@link #runUnless} if the work is abandoned. Call it only where whatever is cached
   * is whole.
   */
  @API(status = API.Status.INTERNAL)
  public static void checkAbandoned() {
    BooleanSupplier abandoned = ABANDONED.get();
    if (abandoned != null && abandoned.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /**
   * Runs numbered jobs, each with its share of the threads, and gives their results in order on the
   * calling thread. After a stop it gives no more, since a job may have been cut short.
   */
  @API(status = API.Status.INTERNAL)
  public <T> void forEach(int count, BiFunction<Integer, Task, T> job, Consumer<T> results) {
    int workers = stopped() ? 1 : Math.max(1, Math.min(threads, count));
    ExecutorService pool =
        Executors.newFixedThreadPool(workers, work -> Threads.daemon(work, "task-job"));
    Task each =
        quiet().withThreads(threads / workers).stoppedBy(() -> pool.isShutdown() || stopped());
    try {
      Deque<CompletableFuture<T>> queue = new ArrayDeque<>();
      for (int done = 0; done < count && !stopped(); done++) {
        while (workers > 1 && queue.size() < Math.min(count - done, LOOK_AHEAD * workers)) {
          int number = done + queue.size();
          queue.add(CompletableFuture.supplyAsync(() -> job.apply(number, each), pool));
        }
        T result = workers > 1 ? Threads.await(queue.remove()) : job.apply(done, each);
        if (!stopped()) {
          results.accept(result);
        }
      }
    } catch (CancellationException cutShort) {
      if (!stopped()) {
        throw cutShort;
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** As {@link #forEach}, but it reports its progress, and throws after a stop. */
  @API(status = API.Status.INTERNAL)
  public <T> List<T> all(int count, BiFunction<Integer, Task, T> job) {
    List<T> results = new ArrayList<>();
    forEach(
        count,
        job,
        result -> {
          results.add(result);
          progress((double) results.size() / count);
        });
    checkRunning();
    return results;
  }

  /** A function of each input, in order. After a stop, only those that were finished. */
  @API(status = API.Status.INTERNAL)
  public <T, R> List<R> map(List<T> inputs, BiFunction<T, Task, R> function) {
    List<R> results = new ArrayList<>();
    forEach(inputs.size(), (i, each) -> function.apply(inputs.get(i), each), results::add);
    return results;
  }

  /**
   * Runs numbered steps that trace nothing, all of them even after a stop. It is cheap enough for
   * each iteration of a solver.
   */
  @API(status = API.Status.INTERNAL)
  public void runAll(int count, IntConsumer step) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int number = next.getAndIncrement();
              number < count;
              number = next.getAndIncrement()) {
            step.accept(number);
          }
        };
    List<CompletableFuture<Void>> helpers =
        IntStream.range(1, Math.min(threads, count))
            .mapToObj(i -> CompletableFuture.runAsync(worker, HELPERS))
            .toList();
    worker.run();
    helpers.forEach(Threads::await);
  }
}

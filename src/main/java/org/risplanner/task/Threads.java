package org.risplanner.task;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apiguardian.api.API;

/** Starts threads and waits for them. */
@API(status = API.Status.INTERNAL)
public final class Threads {

  private Threads() {}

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

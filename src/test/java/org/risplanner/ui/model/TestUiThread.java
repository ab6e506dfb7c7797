package org.risplanner.ui.model;

import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Stands in for the JavaFX thread: work waits here until the test's own thread runs it. */
public final class TestUiThread implements Executor {
  private final BlockingQueue<Thread> jobs = new LinkedBlockingQueue<>();
  private final BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>();

  @Override
  public void execute(Runnable work) {
    waiting.add(work);
    if (Thread.currentThread().getName().equals("job")) {
      jobs.add(Thread.currentThread());
    }
  }

  /** Waits until a background job has posted all that it will, and runs none of it. */
  public void awaitJob() throws InterruptedException {
    Objects.requireNonNull(jobs.poll(60, TimeUnit.SECONDS), "No job posts.").join();
  }

  public void runUntil(BooleanSupplier done) throws InterruptedException {
    while (!done.getAsBoolean()) {
      Objects.requireNonNull(waiting.poll(60, TimeUnit.SECONDS), "Nothing more arrives.").run();
    }
  }

  public void runWaiting() {
    for (Runnable work = waiting.poll(); work != null; work = waiting.poll()) {
      work.run();
    }
  }
}

package org.risplanner.ui.model.common;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.risplanner.task.Task;
import org.risplanner.task.Threads;

/** One piece of long work at a time, off the window's thread. New work supersedes old. */
public final class BackgroundJob extends LongWork {
  /** The work's side of a job. Its methods may be called from any thread. */
  public final class Run {
    private volatile boolean stopped;
    private volatile boolean abandoned;

    private Run() {}

    public boolean stopped() {
      return stopped || shared.stopped();
    }

    /** Does this on the window's thread, unless the work has been superseded by then. */
    public void post(Runnable update) {
      uiThread.execute(
          () -> {
            if (current == this) {
              update.run();
            }
          });
    }

    /** The same, for a value that was worked out on this thread. */
    public <T> void post(Consumer<T> update, T value) {
      post(() -> update.accept(value));
    }

    /** From 0 to 1. */
    public void progress(double share) {
      post(() -> advance(share));
    }

    /** With this run's progress and stop. */
    public Task task() {
      return shared.stoppedBy(this::stopped).reportingTo(this::progress);
    }
  }

  private final Executor uiThread;
  private final Task shared;
  private final Consumer<String> failed;

  private final List<Runnable> waiting = new ArrayList<>();
  private @Nullable Run current;

  private boolean searching;
  private Runnable stopped = () -> {};

  /** {@code failed} hears why work broke off, on the window's thread. */
  public BackgroundJob(Executor uiThread, Consumer<String> failed) {
    this(uiThread, Task.on(Runtime.getRuntime().availableProcessors()), failed);
  }

  /** On a task's threads and with its cache. When that task stops, so does this job's work. */
  public BackgroundJob(Executor uiThread, Task shared, Consumer<String> failed) {
    this.shared = shared;
    this.uiThread = uiThread;
    this.failed = failed;
    running.subscribe(
        now -> {
          if (!now) {
            waiting.forEach(uiThread::execute);
            waiting.clear();
          }
        });
  }

  /** The same for a search, which a stop lets end with its best so far. */
  public void startSearch(Consumer<Run> work) {
    start(work);
    searching = true;
  }

  public void start(Consumer<Run> work) {
    dropCurrent();
    searching = false;

    Run run = new Run();
    current = run;
    begin();
    Threads.daemon(() -> perform(work, run), "job").start();
  }

  /** {@code then} gets what the work gives, on the window's thread. */
  public <T> void start(Function<Run, T> work, Consumer<T> then) {
    start(run -> run.post(then, work.apply(run)));
  }

  private void perform(Consumer<Run> work, Run run) {
    try {
      Task.runUnless(() -> run.abandoned || shared.stopped(), () -> work.accept(run));
    } catch (RuntimeException | Error failure) {
      run.post(() -> failed.accept(Texts.describe(failure)));
    } finally {
      run.post(() -> running.set(false));
    }
  }

  /** Hears when the user stops its work. */
  public void onStop(Runnable listener) {
    stopped = listener;
  }

  /** Runs this once, on the window's thread, when no work is running. */
  public void whenIdle(Runnable then) {
    if (running.get()) {
      waiting.add(then);
    } else {
      uiThread.execute(then);
    }
  }

  /**
   * The job is free at once, and its work ends at the next trace or iteration. What that posts
   * until then still arrives. A search takes a second stop for this.
   */
  @Override
  public void stop() {
    if (current == null || !running.get()) {
      return;
    }
    stopped.run();
    if (!searching || current.stopped) {
      current.abandoned = true;
      running.set(false);
    }
    current.stopped = true;
  }

  /** Ends the work and ignores whatever else it posts. */
  public void abandon() {
    dropCurrent();
    running.set(false);
  }

  private void dropCurrent() {
    if (current != null) {
      current.stopped = true;
      current.abandoned = true;
      current = null;
    }
  }
}

package org.risplanner.ui.model.common;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.Work;
import org.risplanner.analysis.concurrent.ParallelJobs;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.propagation.TraceScope;

/** One piece of long work at a time, off the window's thread. New work supersedes old. */
public final class BackgroundJob {
  /** The work's side of a job. Its methods may be called from any thread. */
  public final class Run implements Cancellation {
    private volatile boolean stopped;
    private volatile boolean abandoned;

    private Run() {}

    @Override
    public boolean requested() {
      return stopped;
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

    /** From 0 to 1. */
    public void progress(double share) {
      post(() -> progress.set(share));
    }

    /** On all cores, with this run's progress and stop. */
    public Work work() {
      return new Work(Runtime.getRuntime().availableProcessors(), this, this::progress);
    }
  }

  private final Executor uiThread;
  private final Consumer<String> failed;
  private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
  private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
  private final List<Runnable> waiting = new ArrayList<>();
  private @Nullable Run current;

  /** {@code failed} hears why work broke off, on the window's thread. */
  public BackgroundJob(Executor uiThread, Consumer<String> failed) {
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

  public ReadOnlyBooleanProperty running() {
    return running.getReadOnlyProperty();
  }

  public ReadOnlyDoubleProperty progress() {
    return progress.getReadOnlyProperty();
  }

  public void start(Consumer<Run> work) {
    dropCurrent();
    Run run = new Run();
    current = run;
    progress.set(0);
    running.set(true);
    ParallelJobs.daemon(
            () -> {
              try {
                TraceScope.run(() -> run.abandoned, () -> work.accept(run));
              } catch (RuntimeException | Error failure) {
                run.post(() -> failed.accept(Texts.describe(failure)));
              } finally {
                run.post(() -> running.set(false));
              }
            },
            "job")
        .start();
  }

  /** Runs this once, on the window's thread, when no work is running. */
  public void whenIdle(Runnable then) {
    if (running.get()) {
      waiting.add(then);
    } else {
      uiThread.execute(then);
    }
  }

  /** Asks the work to end. What it posts until then still arrives. */
  public void stop() {
    if (current != null) {
      current.stopped = true;
    }
  }

  /** Ends the work and ignores whatever else it posts. */
  public void abandon() {
    dropCurrent();
    running.set(false);
  }

  private void dropCurrent() {
    stop();
    if (current != null) {
      current.abandoned = true;
      current = null;
    }
  }
}

package org.risplanner.ui.model.files;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.storage.RecoveryFile;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.task.Threads;
import org.risplanner.ui.model.common.Dialogs;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** Keeps a copy of unsaved work within a second of each edit, and offers what a crash has left. */
public final class Autosave implements AutoCloseable {
  private static final long DELAY_MILLIS = 500;

  private record Unsaved(Plan plan, @Nullable Path source) {}

  private final PlanEditor editor;
  private final PlanDocument document;
  private final Dialogs dialogs;
  private final Path folder;
  private final Executor uiThread;
  private final AtomicBoolean due = new AtomicBoolean();
  private volatile @Nullable Unsaved unsaved;
  private @Nullable RecoveryFile own;
  private boolean closed;
  private boolean warned;

  public Autosave(
      PlanEditor editor, PlanDocument document, Dialogs dialogs, Path folder, Executor uiThread) {
    this.editor = editor;
    this.document = document;
    this.dialogs = dialogs;
    this.folder = folder;
    this.uiThread = uiThread;
    editor.planProperty().subscribe(plan -> note());
    document.title().subscribe(title -> note());
  }

  /** Asks about each piece of work that was left behind, until one is restored. */
  public void offer() {
    List<RecoveryFile> all = dialogs.await(() -> RecoveryFile.abandoned(folder));
    boolean restored = false;
    try {
      for (RecoveryFile left : all) {
        restored = restored || (dialogs.await(left::holdsWork) && offer(left));
      }
    } finally {
      inBackground(() -> all.forEach(RecoveryFile::close));
    }
  }

  private void inBackground(Runnable work) {
    dialogs.await(
        () -> {
          work.run();
          return true;
        });
  }

  private boolean offer(RecoveryFile left) {
    try {
      Plan plan = dialogs.await(() -> PlanFiles.read(left.planFile()));
      Path source = dialogs.await(left::source).orElse(null);
      Dialogs.Unsaved answer =
          dialogs.askAboutRecovered(source == null ? plan.name() : source.toString());
      if (answer == Dialogs.Unsaved.SAVE) {
        document.restore(plan, source);
      }
      // The old copy goes only once there is a new one.
      if (answer == Dialogs.Unsaved.DISCARD
          || (answer == Dialogs.Unsaved.SAVE && dialogs.await(this::store))) {
        inBackground(left::clear);
      }
      return answer == Dialogs.Unsaved.SAVE;
    } catch (InputException problem) {
      editor.message().set(Texts.describe(problem));
      return false;
    }
  }

  private void note() {
    unsaved = document.hasUnsavedWork() ? new Unsaved(editor.plan(), document.file()) : null;
    if (!due.getAndSet(true)) {
      CompletableFuture.delayedExecutor(
              DELAY_MILLIS, TimeUnit.MILLISECONDS, work -> Threads.daemon(work, "autosave").start())
          .execute(
              () -> {
                due.set(false);
                store();
              });
    }
  }

  private synchronized boolean store() {
    Unsaved work = unsaved;
    try {
      if (work != null && !closed) {
        own = own == null ? RecoveryFile.in(folder) : own;
        own.keep(work.plan(), work.source());
      } else if (own != null) {
        own.clear();
      }
      return true;
    } catch (InputException problem) {
      if (!warned) {
        uiThread.execute(
            () -> editor.message().set(Texts.get("failure.autosave", Texts.describe(problem))));
      }
      warned = true;
      return false;
    }
  }

  /** The window closes only once its work is saved or let go. */
  @Override
  public synchronized void close() {
    closed = true;
    if (own != null) {
      own.clear();
      own.close();
      own = null;
    }
  }
}

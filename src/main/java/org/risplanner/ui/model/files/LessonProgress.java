package org.risplanner.ui.model.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.task.Threads;
import org.risplanner.ui.model.editing.PlanEditor;

/** Which built-in lessons have been finished. Their names are kept in a file, a line each. */
public final class LessonProgress {
  private final PlanEditor editor;
  private final PlanDocument document;
  private final Path file;
  private final ObservableSet<String> finished = FXCollections.observableSet();

  /** The work on the file so far. Each piece waits for the one before. */
  private CompletableFuture<?> storing;

  private List<String> titles = List.of();

  public LessonProgress(PlanEditor editor, PlanDocument document, Path file, Executor uiThread) {
    this.editor = editor;
    this.document = document;
    this.file = file;
    storing =
        CompletableFuture.supplyAsync(this::stored, LessonProgress::inBackground)
            .thenAccept(names -> uiThread.execute(() -> finished.addAll(names)));
  }

  private static void inBackground(Runnable task) {
    Threads.daemon(task, "lesson-progress").start();
  }

  private List<String> stored() {
    try {
      return Files.readAllLines(file);
    } catch (IOException missing) {
      return List.of();
    }
  }

  public ObservableSet<String> finished() {
    return finished;
  }

  /** The place of the open plan among the built-in lessons, or −1. */
  public int present() {
    if (editor.plan().attachments().lesson() == null) {
      return -1;
    }
    if (titles.isEmpty()) {
      titles =
          BuiltInLessons.NAMES.stream().map(name -> BuiltInLessons.named(name).name()).toList();
    }
    return titles.indexOf(editor.plan().name());
  }

  /** Marks the open lesson as finished. */
  public void finish() {
    int index = present();
    if (index >= 0 && finished.add(BuiltInLessons.NAMES.get(index))) {
      storing = storing.thenRunAsync(() -> store(index), LessonProgress::inBackground);
    }
  }

  private void store(int index) {
    Set<String> names = new LinkedHashSet<>(stored());
    names.add(BuiltInLessons.NAMES.get(index));
    try {
      AtomicFiles.folder(file.resolveSibling(""));
      AtomicFiles.write(file, String.join("\n", names) + "\n");
    } catch (InputException unwritable) {
      // The mark then lasts until the window closes.
    }
  }

  /**
   * What was tried in a built-in lesson is dropped without a question, unless it has been saved to
   * a file.
   */
  public void start(int index) {
    Plan lesson = BuiltInLessons.named(BuiltInLessons.NAMES.get(index));
    if ((present() >= 0 && document.file() == null) || document.mayLeave()) {
      document.replace(lesson, null);
    }
  }

  /** Waits until the marks are stored. */
  public void close() {
    storing.join();
  }
}

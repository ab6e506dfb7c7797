package org.risplanner.ui.model.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.risplanner.io.arrays.Variable;
import org.risplanner.io.channels.ChannelMapping;
import org.risplanner.task.Threads;

/** The questions that stop and wait for the user. */
public interface Dialogs {
  /** What to do with unsaved work. */
  enum Unsaved {
    SAVE,
    DISCARD,
    CANCEL
  }

  /** A kind of file, with its endings as in "json". The first is added to a name that has none. */
  record FileType(String description, List<String> endings) {
    public static FileType of(String textKey, String... endings) {
      return new FileType(Texts.get(textKey), List.of(endings));
    }
  }

  Unsaved askAboutUnsaved(String name);

  /** Work that a crash left behind: SAVE restores it, and CANCEL leaves it for the next start. */
  Unsaved askAboutRecovered(String name);

  Optional<Path> chooseToOpen(FileType type);

  /** In the order of their names; none if the user gives up. */
  default List<Path> chooseSeveralToOpen(FileType type) {
    return chooseToOpen(type).stream().toList();
  }

  Optional<Path> chooseToSave(FileType type, String suggestedName);

  /** For a kind of file that is known by its ending alone. */
  default Optional<Path> chooseToSave(String name, String ending) {
    FileType type = new FileType(ending.toUpperCase(Locale.ROOT), List.of(ending));
    return chooseToSave(type, name + "." + ending);
  }

  Optional<Path> chooseFolder();

  /** One of a document's pages, counted from 1. */
  OptionalInt choosePage(int pages);

  /** An export is still running: SAVE waits for it and then quits, and DISCARD quits at once. */
  default Unsaved askAboutRunningExport() {
    return Unsaved.SAVE;
  }

  /**
   * Does work with files on another thread, and gives its result or throws what it threw. The
   * window takes no input meanwhile, and goes on drawing.
   */
  default <T> T await(Supplier<T> work) {
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(work, task -> Threads.daemon(task, "files").start());
    waitFor(result);
    return Threads.await(result);
  }

  /** Keeps a window alive until work is done. With none, there is nothing to do. */
  default void waitFor(CompletableFuture<?> work) {}

  /**
   * Which of a channel file's variables is which; empty if the user gives up. {@code question} says
   * what is in doubt.
   */
  default Optional<ChannelMapping> askAboutVariables(
      String fileName, List<Variable> variables, ChannelMapping proposal, String question) {
    return Optional.empty();
  }

  void showError(String heading, String message);

  /** Shows each message as an error, under the heading with this text key. */
  default Consumer<String> errors(String headingKey) {
    return message -> showError(Texts.get(headingKey), message);
  }
}

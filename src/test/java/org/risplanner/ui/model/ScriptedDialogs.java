package org.risplanner.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import org.risplanner.ui.model.common.Dialogs;

/** Answers as a test has told it to, and notes what it was shown. */
public final class ScriptedDialogs implements Dialogs {
  public volatile Unsaved answer = Unsaved.CANCEL;
  public volatile Path file;
  public final List<String> questions = new CopyOnWriteArrayList<>();
  public final List<String> errors = new CopyOnWriteArrayList<>();

  @Override
  public Unsaved askAboutUnsaved(String name) {
    questions.add(name);
    return answer;
  }

  @Override
  public Optional<Path> chooseToOpen(FileType type) {
    return Optional.ofNullable(file);
  }

  @Override
  public Optional<Path> chooseToSave(FileType type, String suggestedName) {
    return Optional.ofNullable(file);
  }

  @Override
  public void showError(String heading, String message) {
    errors.add(message);
  }

  @Override
  public OptionalInt choosePage(int pages) {
    return OptionalInt.of(pages);
  }

  @Override
  public Optional<Path> chooseFolder() {
    return Optional.ofNullable(file);
  }

  @Override
  public Unsaved askAboutRecovered(String name) {
    return askAboutUnsaved(name);
  }
}

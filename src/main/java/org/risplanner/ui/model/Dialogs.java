package org.risplanner.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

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

  Optional<Path> chooseToSave(FileType type, String suggestedName);

  Optional<Path> chooseFolder();

  /** One of a document's pages, counted from 1. */
  OptionalInt choosePage(int pages);

  void showError(String heading, String message);
}

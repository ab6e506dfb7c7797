package org.risplanner.ui.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.risplanner.ui.model.common.Dialogs;
import org.risplanner.ui.model.common.Texts;

/** The theme, which is remembered, presentation mode, and which side panels are open. */
public final class Appearance {
  private final BooleanProperty dark = new SimpleBooleanProperty();
  private final BooleanProperty presenting = new SimpleBooleanProperty();
  private final BooleanProperty showsInspector = new SimpleBooleanProperty(true);
  private final BooleanProperty showsResults = new SimpleBooleanProperty(true);

  /** The theme is dark for as long as {@code marker} exists. */
  Appearance(boolean wasDark, Path marker, Dialogs dialogs, Consumer<String> failed) {
    dark.set(wasDark);
    dark.subscribe(
        (before, now) -> {
          if (!dialogs.await(() -> remember(marker, now))) {
            failed.accept(Texts.get("failure.theme", marker));
          }
        });
  }

  private static boolean remember(Path marker, boolean dark) {
    try {
      Files.createDirectories(marker.resolveSibling(""));
      if (dark) {
        Files.writeString(marker, "");
      } else {
        Files.deleteIfExists(marker);
      }
      return true;
    } catch (IOException failure) {
      return false;
    }
  }

  public BooleanProperty dark() {
    return dark;
  }

  public BooleanProperty presenting() {
    return presenting;
  }

  public BooleanProperty showsInspector() {
    return showsInspector;
  }

  public BooleanProperty showsResults() {
    return showsResults;
  }
}

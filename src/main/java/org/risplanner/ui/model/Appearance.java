package org.risplanner.ui.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** The theme, which is remembered, and presentation mode. */
public final class Appearance {
  private final BooleanProperty dark = new SimpleBooleanProperty();
  private final BooleanProperty presenting = new SimpleBooleanProperty();

  /** The theme is dark for as long as {@code marker} exists. */
  Appearance(Path marker, Consumer<String> failed) {
    dark.set(Files.exists(marker));
    dark.subscribe(
        (before, now) -> {
          try {
            Files.createDirectories(marker.resolveSibling(""));
            if (now) {
              Files.writeString(marker, "");
            } else {
              Files.deleteIfExists(marker);
            }
          } catch (IOException failure) {
            failed.accept(Texts.get("failure.theme", marker));
          }
        });
  }

  public BooleanProperty dark() {
    return dark;
  }

  public BooleanProperty presenting() {
    return presenting;
  }
}

package org.risplanner.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;

/** Lets a file be dropped anywhere on the window. */
final class FileDrop {
  private FileDrop() {}

  /** Of several files, {@code take} gets the first. */
  static void install(Scene scene, Consumer<Path> take) {
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          List<File> files = event.getDragboard().getFiles();
          event.setDropCompleted(!files.isEmpty());
          // After the drop has ended, since reading may open a dialog.
          files.stream()
              .findFirst()
              .ifPresent(file -> Platform.runLater(() -> take.accept(file.toPath())));
        });
  }
}

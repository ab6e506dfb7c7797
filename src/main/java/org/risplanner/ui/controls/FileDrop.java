package org.risplanner.ui.controls;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.event.EventTarget;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;

/** Lets a file be dropped on the window, or on a part of it. */
public final class FileDrop {
  private FileDrop() {}

  /**
   * Of several files, {@code take} gets the first. A drop on a part of the window goes to the
   * innermost target.
   */
  public static void install(EventTarget target, Consumer<Path> take) {
    target.addEventHandler(
        DragEvent.DRAG_OVER,
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    target.addEventHandler(
        DragEvent.DRAG_DROPPED,
        event -> {
          List<File> files = event.getDragboard().getFiles();
          event.setDropCompleted(!files.isEmpty());
          event.consume();
          // After the drop has ended, since reading may open a dialog.
          files.stream()
              .findFirst()
              .ifPresent(file -> Platform.runLater(() -> take.accept(file.toPath())));
        });
  }
}

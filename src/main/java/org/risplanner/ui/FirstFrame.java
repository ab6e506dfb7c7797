package org.risplanner.ui;

import java.util.function.BooleanSupplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.results.ResultsModel;

/**
 * The window's first frame: the scene and the sum rate, with blanks where the rest will be. Styling
 * the other controls takes longer than all of this, so they follow once it is on screen.
 */
final class FirstFrame {
  /** A plan whose first result is slower than this gets its controls first. */
  private static final Duration PATIENCE = Duration.millis(700);

  private FirstFrame() {}

  static void fill(BorderPane root, Node scene, Node headline) {
    root.setTop(blank("top-bar"));
    root.setCenter(
        new BorderPane(
            new BorderPane(scene, null, null, blank("results-strip"), null),
            null,
            Nodes.styled(new VBox(headline), "results-column"),
            null,
            blank("inspector")));
    root.setBottom(blank("status-line"));
  }

  /** Runs {@code rest} once, when a frame has shown the first result or patience has run out. */
  static void afterFirstResult(Scene scene, ResultsModel results, Runnable rest) {
    PauseTransition patience = new PauseTransition(PATIENCE);
    patience.setOnFinished(event -> Platform.requestNextPulse());
    patience.play();
    afterFrame(
        scene,
        () ->
            results.latest().get() != null
                || patience.getCurrentTime().greaterThanOrEqualTo(PATIENCE),
        rest);
  }

  /**
   * Runs {@code next} once, after the first frame that is {@code ready}, unless the window has
   * closed.
   */
  static void afterFrame(Scene scene, BooleanSupplier ready, Runnable next) {
    scene.addPostLayoutPulseListener(
        new Runnable() {
          @Override
          public void run() {
            if (ready.getAsBoolean()) {
              scene.removePostLayoutPulseListener(this);
              Platform.runLater(
                  () -> {
                    if (scene.getWindow().isShowing()) {
                      awaitRenderer();
                      next.run();
                    }
                  });
            }
          }
        });
  }

  /** A snapshot queues behind the frame being drawn, which so has the processor to itself. */
  private static void awaitRenderer() {
    new Group().snapshot(null, null);
  }

  private static Node blank(String styleClass) {
    return Nodes.styled(new Region(), styleClass);
  }
}

package org.risplanner.ui;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.plan.Plan;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.Startup;
import org.risplanner.ui.model.common.Texts;

/** Starts JavaFX and shows the window. */
public final class DesktopApp {
  /** Held, because the logging system forgets the settings of a logger that nobody holds. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private DesktopApp() {}

  /**
   * Returns when the user has closed the window.
   *
   * @throws UnsupportedOperationException if there is no display, or the jar is for another
   *     platform
   */
  public static void open(Plan plan, @Nullable Path file) {
    Startup startup = Startup.read(plan, file, RecentFiles.ofUser());
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    startToolkit(
        () -> {
          try {
            Stage stage = new Stage();
            stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
            show(stage, startup);
          } catch (RuntimeException | LinkageError failure) {
            closed.completeExceptionally(failure);
          }
        });
    closed.join();
  }

  /** Starts JavaFX, and runs {@code first} on its thread. */
  static void startToolkit(Runnable first) {
    // Without this, JavaFX turns down Mesa's software OpenGL and so has no 3D on such machines.
    System.getProperties().putIfAbsent("prism.forceGPU", "true");
    System.getProperties().putIfAbsent("prism.lcdtext", "false");
    // JavaFX warns that it runs from a plain jar, and that a platform has no 3D. Neither is news.
    JAVAFX_LOG.setLevel(Level.SEVERE);
    try {
      Platform.startup(first);
    } catch (RuntimeException | LinkageError failure) {
      boolean ours =
          DesktopApp.class.getResource("/" + System.mapLibraryName("glass")) != null
              && (failure instanceof UnsupportedOperationException
                  || failure instanceof UnsatisfiedLinkError);
      throw new UnsupportedOperationException(
          ours
              ? Texts.get("failure.display")
              : Texts.get(
                  "failure.platform", System.getProperty("os.name"), System.getProperty("os.arch")),
          failure);
    }
  }

  private static void show(Stage stage, Startup startup) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    boolean large = screen.getWidth() > 1920;
    stage.setMaximized(!large);
    double share = large ? 0.8 : 1;
    stage.setWidth(share * screen.getWidth());
    stage.setHeight(share * screen.getHeight());
    stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
    stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
    Session session = Session.start(startup, new StageDialogs(stage), Platform::runLater);
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              Logger.getLogger(DesktopApp.class.getName())
                  .log(Level.SEVERE, "Unexpected failure", failure);
              session.editor().message().set(Texts.describe(failure));
            });
    new MainWindow(stage, session, Platform.isSupported(ConditionalFeature.SCENE3D))
        .show(() -> Platform.runLater(session.autosave()::offer));
  }
}

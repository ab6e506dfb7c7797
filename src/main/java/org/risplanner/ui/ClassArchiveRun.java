package org.risplanner.ui;

import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Plan;
import org.risplanner.ui.model.Session;

/**
 * Builds and draws the window without showing it, and ends. {@code packaging/class-archive.sh} runs
 * it to learn which classes a start loads.
 */
final class ClassArchiveRun {
  private ClassArchiveRun() {}

  /** Takes a scratch folder, which stands in for the user's settings. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    Path file = Path.of(arguments[0], "plan.json");
    PlanFiles.write(Examples.first(), file);
    Plan plan = PlanFiles.read(file);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          Logger.getLogger(ClassArchiveRun.class.getName())
              .log(Level.SEVERE, "The class archive run failed", failure);
          System.exit(1);
        });
    DesktopApp.startToolkit(() -> drawUnseen(plan, file));
  }

  private static void drawUnseen(Plan plan, Path file) {
    Stage stage = new Stage();
    stage.setWidth(1280);
    stage.setHeight(720);
    Session session =
        Session.start(
            plan,
            file,
            new StageDialogs(stage),
            new RecentFiles(file.resolveSibling("recent.txt")),
            Platform::runLater);
    new MainWindow(stage, session, Platform.isSupported(ConditionalFeature.SCENE3D)).complete();
    session.proceed();
    session
        .maps()
        .result()
        .subscribe(
            (before, layer) ->
                Platform.runLater(
                    () -> {
                      stage.getScene().snapshot(null);
                      System.exit(0);
                    }));
  }
}

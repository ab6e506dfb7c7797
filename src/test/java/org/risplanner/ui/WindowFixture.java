package org.risplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Evaluator;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Plan;
import org.risplanner.ui.model.ScriptedDialogs;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.scene.SceneView;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, with scripted dialogs, driven by the real pointer. */
@Tag("window")
abstract class WindowFixture extends ApplicationTest {
  static final Plan FIRST =
      Examples.twoSurfaces().withSampling(sampling -> sampling.withRealizations(4));

  @TempDir static Path folder;
  final ScriptedDialogs dialogs = new ScriptedDialogs();
  Session session;
  Stage window;

  boolean solid() {
    return true;
  }

  Plan firstPlan() {
    return FIRST;
  }

  @Override
  public void start(Stage unused) {
    window = new Stage();
    window.setX(0);
    window.setY(0);
    window.setWidth(1280);
    window.setHeight(720);
    session =
        Session.start(
            firstPlan(),
            null,
            dialogs,
            new RecentFiles(folder.resolve("recent.txt")),
            Platform::runLater);
    new MainWindow(window, session, solid()).show(() -> {});
    window.requestFocus();
  }

  @Override
  public void stop() {
    window.hide();
  }

  @BeforeEach
  void waitForTheFirstResult() throws Exception {
    settled();
  }

  <T> T read(Callable<T> value) {
    return WaitForAsyncUtils.waitForAsyncFx(60_000, value);
  }

  void await(Callable<Boolean> condition) throws TimeoutException {
    WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> read(condition));
    // The scene is drawn in the layout pass, which must have run before it is pointed at.
    interact(() -> window.getScene().getRoot().layout());
  }

  Evaluation settled() throws TimeoutException {
    await(() -> session.results().complete().isPresent());
    return read(() -> session.results().complete().orElseThrow());
  }

  Plan plan() {
    return read(session.editor()::plan);
  }

  String text(String id) {
    return read(() -> lookup(id).queryLabeled().getText());
  }

  Point2D onScreen(Vec3 point) {
    return read(() -> lookup("#scene").queryAs(SceneView.class).onScreen(point));
  }

  void pull(Point2D from, Point2D to) {
    moveTo(from).press(MouseButton.PRIMARY).moveTo(to).release(MouseButton.PRIMARY);
    WaitForAsyncUtils.waitForFxEvents();
  }

  void enter(String id, String text) {
    clickOn(id);
    interact(() -> lookup(id).queryTextInputControl().setText(text));
    type(KeyCode.ENTER);
  }

  /** Checks that the window shows what a fresh solve of its plan gives, and returns that. */
  double shownRate() throws TimeoutException {
    settled();
    double fresh = Evaluator.evaluate(plan(), 1).averages().sumRate().mean();
    assertThat(text("#sum-rate"))
        .isEqualTo(fresh < 0.01 ? "No service" : String.format(Locale.ROOT, "%.2f", fresh));
    return fresh;
  }
}

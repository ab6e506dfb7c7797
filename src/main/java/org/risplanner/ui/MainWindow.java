package org.risplanner.ui;

import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.risplanner.ui.controls.FileDrop;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.importing.ImportPage;
import org.risplanner.ui.importing.SurveyPage;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.results.BudgetPage;
import org.risplanner.ui.results.CalibrationPage;
import org.risplanner.ui.results.ChannelPage;
import org.risplanner.ui.results.ComparePage;
import org.risplanner.ui.results.StatusLine;
import org.risplanner.ui.results.SumRateHeadline;
import org.risplanner.ui.scene.SceneView;
import org.risplanner.ui.studies.StudiesPage;
import org.risplanner.ui.teaching.LessonsPage;

/** Lays the views out in a stage. */
final class MainWindow {
  private final Stage stage;
  private final Session session;
  private final SceneView sceneView;
  private final SumRateHeadline headline;
  private final BorderPane root = new BorderPane();

  /**
   * Sets the stage up with the {@link FirstFrame}. {@code solid} says whether the scene is in 3D.
   */
  MainWindow(Stage stage, Session session, boolean solid) {
    this.stage = stage;
    this.session = session;
    Theme.load(session.appearance());
    sceneView = new SceneView(session, solid);
    headline = new SumRateHeadline(session.results(), session.verdict());

    // The type size follows the width, so a scene without one would be styled twice.
    Scene scene = new Scene(root, stage.getWidth(), stage.getHeight());
    Theme.apply(scene, session.appearance());
    FirstFrame.fill(root, sceneView, headline);
    stage.setScene(scene);
    // Under Openbox, JavaFX 21 opens a window at its least size, unless it is maximised.
    if (!stage.isMaximized()) {
      stage.setMinWidth(stage.getWidth());
      stage.setMinHeight(stage.getHeight());
    }

    stage.titleProperty().bind(session.document().title());
    stage.setOnCloseRequest(
        event -> {
          sceneView.requestFocus();
          if (!session.mayClose(this::askToClose)) {
            event.consume();
          }
        });
    stage.setOnHidden(event -> session.close());
  }

  private void askToClose() {
    stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
  }

  /** Opens the window, and runs {@code whole} once all its controls are there. */
  void show(Runnable whole) {
    stage.show();
    Scene scene = stage.getScene();
    FirstFrame.afterFirstResult(
        scene,
        session.results(),
        () -> {
          complete();
          FirstFrame.afterFrame(
              scene,
              () -> true,
              () -> {
                session.proceed();
                whole.run();
              });
        });
  }

  /** Puts the controls in place of the opening's blanks. */
  void complete() {
    Actions actions = new Actions(session, sceneView, this::askToClose);
    Node planPage = new PlanPage(session, sceneView, headline, actions);
    BorderPane frame = new BorderPane();
    frame.setMinSize(0, 0);
    Pages pages = pages(frame, planPage, session);
    session.document().onOpen(sceneView::requestFocus);
    ViewExport viewExport = new ViewExport(session);
    StatusLine status = new StatusLine(session.editor(), session.results(), pages.current());
    status.watch(session.results().settling(), "job.solving");
    status.watch(session.budgets().job(), "job.budget");
    status.watch(session.placements().job(), "job.placement");
    status.watch(session.maps().job(), "job.map");
    status.watch(session.curves().job(), "job.curve");
    status.watch(session.imports().job(), "job.reading");
    status.watch(session.buildings().job(), "job.import");
    status.getRightItems().add(pages.tabs());
    // Tab goes through the parts in the order in which they are added.
    root.setTop(new TopBar(session, actions, sceneView, viewExport));
    root.setCenter(new NotificationBar(frame, session.editor()));
    root.setBottom(status);
    viewExport.install(stage.getScene());
    stage
        .getScene()
        .addEventHandler(
            KeyEvent.KEY_PRESSED, Nodes.onKey(KeyCode.ESCAPE, sceneView.tools()::drop));
    FileDrop.install(stage.getScene(), actions.files::take);

    stage.setMinWidth(1024);
    stage.setMinHeight(600);
    stage.getIcons().add(new Image(Theme.resource("icon.png")));
    present(stage, session);
    // The page joins the scene only with the skin of the bar around it.
    root.applyCss();
    sceneView.requestFocus();
  }

  /** Full screen, with the toolbar and the tabs kept. */
  private static void present(Stage stage, Session session) {
    BooleanProperty presenting = session.appearance().presenting();
    stage.setFullScreenExitHint("");
    presenting.subscribe(stage::setFullScreen);
    stage
        .fullScreenProperty()
        .subscribe((before, full) -> presenting.set(full && presenting.get()));
  }

  private static Pages pages(BorderPane frame, Node planPage, Session session) {
    Pages pages = new Pages(frame);
    pages.add(Pages.HOME, () -> planPage);
    Runnable home = () -> pages.show(Pages.HOME);
    home.run();
    pages.add("page.budget", () -> new BudgetPage(session.budgets()));
    pages.current().map("page.budget"::equals).subscribe(session.budgets().wanted()::set);
    pages.add("page.compare", () -> new ComparePage(session.editor(), session.comparisons()));
    pages.current().map("page.compare"::equals).subscribe(session.comparisons().wanted()::set);
    Stream.of(session.advice().open(), session.exports().open(), session.appearance().presenting())
        .forEach(open -> open.subscribe((before, now) -> home.run()));
    // Not on closing: the link budget's page closes the stepper.
    Changes.whenOn(session.stepper().open(), home);
    Changes.whenOn(session.advice().job().running(), home);
    pages.add("page.studies", () -> new StudiesPage(session));
    pages.add("page.lessons", () -> new LessonsPage(session.lessons()));
    pages.addFor(
        session.channels().file(), "page.channels", () -> new ChannelPage(session.channels()));
    session.document().onOpen(home);
    ObservableValue<Boolean> dark = session.appearance().dark();
    pages.addFor(
        session.imports().result(),
        "page.calibration",
        () -> new CalibrationPage(session.imports(), dark, home));
    pages.addWhile(
        session.buildings().file().isNotNull(),
        "page.import",
        () -> new ImportPage(session.buildings(), dark, session.editor().message()::set));
    pages.addWhile(
        session.surveys().result().isNotNull().or(session.surveys().job().running()),
        "page.survey",
        () -> new SurveyPage(session.surveys(), dark));
    return pages;
  }
}

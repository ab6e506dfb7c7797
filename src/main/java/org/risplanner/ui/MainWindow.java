package org.risplanner.ui;

import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ToggleButton;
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
          if (!session.mayClose(
              () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)))) {
            event.consume();
          }
        });
    stage.setOnHidden(event -> session.close());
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
    Actions actions =
        new Actions(
            session,
            sceneView,
            () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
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
            KeyEvent.KEY_PRESSED,
            event -> {
              if (event.getCode() == KeyCode.ESCAPE) {
                sceneView.tools().drop();
              }
            });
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
    pages.add("page.plan", () -> planPage);
    pages.add("page.budget", () -> new BudgetPage(session.budgets()));
    pages.current().subscribe(page -> session.budgets().wanted().set(page.equals("page.budget")));
    pages.add("page.compare", () -> new ComparePage(session.editor(), session.comparisons()));
    pages
        .current()
        .subscribe(page -> session.comparisons().wanted().set(page.equals("page.compare")));
    Stream.of(
            session.advice().open(),
            session.exports().open(),
            session.stepper().open(),
            session.appearance().presenting())
        .forEach(open -> open.subscribe((before, now) -> pages.show("page.plan")));
    session
        .advice()
        .job()
        .running()
        .subscribe(
            (before, running) -> {
              if (running) {
                pages.show("page.plan");
              }
            });
    pages.add("page.studies", () -> new StudiesPage(session));
    pages.add("page.lessons", () -> new LessonsPage(session.lessons()));
    ToggleButton channels = pages.add("page.channels", () -> new ChannelPage(session.channels()));
    pages.show("page.plan");
    session.document().onOpen(() -> pages.show("page.plan"));
    session
        .channels()
        .file()
        .subscribe(
            file -> {
              Nodes.show(channels, file != null);
              if (file != null) {
                pages.show("page.channels");
              }
            });
    ToggleButton calibration =
        pages.add(
            "page.calibration",
            () ->
                new CalibrationPage(
                    session.imports(), session.appearance().dark(), () -> pages.show("page.plan")));
    session
        .imports()
        .result()
        .subscribe(
            fitted -> {
              Nodes.show(calibration, fitted != null);
              if (fitted != null) {
                pages.show("page.calibration");
              }
            });
    pages.addWhile(
        session.buildings().file().isNotNull(),
        "page.import",
        () ->
            new ImportPage(
                session.buildings(), session.appearance().dark(), session.editor().message()::set),
        "page.plan");
    pages.addWhile(
        session.surveys().result().isNotNull().or(session.surveys().job().running()),
        "page.survey",
        () -> new SurveyPage(session.surveys(), session.appearance().dark()),
        "page.plan");
    return pages;
  }
}

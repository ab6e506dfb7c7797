package org.risplanner.ui;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.inspector.AdvisorColumn;
import org.risplanner.ui.inspector.Inspector;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.results.BudgetPage;
import org.risplanner.ui.results.CalibrationPage;
import org.risplanner.ui.results.ChannelPage;
import org.risplanner.ui.results.ComparePage;
import org.risplanner.ui.results.ResultsColumn;
import org.risplanner.ui.results.ResultsStrip;
import org.risplanner.ui.results.StatusLine;
import org.risplanner.ui.scene.SceneView;
import org.risplanner.ui.studies.StudiesPage;

/** Lays the views out in a stage. */
final class MainWindow {
  private MainWindow() {}

  /** {@code solid} says whether the scene is drawn in 3D. */
  static void show(Stage stage, Session session, boolean solid) {
    SceneView sceneView = new SceneView(session, solid);
    Actions actions =
        new Actions(
            session,
            sceneView,
            () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    Node advisor = new AdvisorColumn(session.editor(), session.advice());
    BorderPane middle = new BorderPane(sceneView);
    middle.setBottom(new ResultsStrip(session.results(), session.curves()));
    middle.setMinSize(0, 0);
    BorderPane planPage = new BorderPane(middle);
    Node inspector = new Inspector(session.editor(), session.curves(), actions.outlineButtons());
    session.advice().open().subscribe(open -> planPage.setLeft(open ? advisor : inspector));
    planPage.setRight(new ResultsColumn(session.results()));
    planPage.setMinSize(0, 0);
    BorderPane frame = new BorderPane();
    frame.setMinSize(0, 0);
    Pages pages = pages(frame, planPage, session);
    BorderPane root = new BorderPane(new StackPane(frame, new Banner(session.editor().message())));
    root.setTop(new TopBar(session, actions, sceneView));
    StatusLine status = new StatusLine(session.editor(), session.results());
    status
        .getChildren()
        .forEach(
            part ->
                part.opacityProperty()
                    .bind(pages.current().map(page -> page.equals("page.plan") ? 1 : 0)));
    status.getChildren().addAll(Nodes.spacer(), pages.tabs());
    root.setBottom(status);
    Scene scene = new Scene(root);
    Theme.apply(scene);
    stage.setScene(scene);
    stage.setMinWidth(1024);
    stage.setMinHeight(600);
    stage.titleProperty().bind(session.document().title());
    stage.setOnCloseRequest(
        event -> {
          sceneView.requestFocus();
          if (!session.document().mayLeave()) {
            event.consume();
          }
        });
    stage.setOnHidden(event -> session.close());
    stage.show();
    sceneView.requestFocus();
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
    session.advice().open().subscribe((before, open) -> pages.show("page.plan"));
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
            () -> new CalibrationPage(session.siteFiles(), () -> pages.show("page.plan")));
    session
        .siteFiles()
        .fitted()
        .subscribe(
            fitted -> {
              Nodes.show(calibration, fitted != null);
              if (fitted != null) {
                pages.show("page.calibration");
              }
            });
    return pages;
  }
}

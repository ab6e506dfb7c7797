package org.risplanner.ui;

import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.risplanner.ui.inspector.Inspector;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.results.ResultsColumn;
import org.risplanner.ui.results.ResultsStrip;
import org.risplanner.ui.results.StatusLine;
import org.risplanner.ui.scene.SceneView;

/** Lays the views out in a stage. */
final class MainWindow {
  private MainWindow() {}

  /** {@code solid} says whether the scene is drawn in 3D. */
  static void show(Stage stage, Session session, boolean solid) {
    SceneView sceneView = new SceneView(session.editor(), session.results(), solid);
    session.document().onOpen(sceneView::frameAll);
    Actions actions =
        new Actions(
            session,
            sceneView,
            () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    BorderPane middle =
        new BorderPane(new StackPane(sceneView, new Banner(session.editor().message())));
    middle.setBottom(new ResultsStrip(session.results()));
    middle.setMinSize(0, 0);
    BorderPane planPage = new BorderPane(middle);
    planPage.setLeft(new Inspector(session.editor(), actions.outlineButtons()));
    planPage.setRight(new ResultsColumn(session.results()));
    planPage.setMinSize(0, 0);
    BorderPane root = new BorderPane(planPage);
    root.setTop(new TopBar(session, actions, sceneView));
    root.setBottom(new StatusLine(session.results()));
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
}

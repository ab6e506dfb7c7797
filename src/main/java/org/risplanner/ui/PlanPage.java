package org.risplanner.ui;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.inspector.AdvisorColumn;
import org.risplanner.ui.inspector.Inspector;
import org.risplanner.ui.inspector.ReportColumn;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.results.ResultsColumn;
import org.risplanner.ui.results.ResultsStrip;
import org.risplanner.ui.results.SumRateHeadline;
import org.risplanner.ui.scene.SceneView;
import org.risplanner.ui.teaching.LessonBand;
import org.risplanner.ui.teaching.StepBand;

/**
 * The scene, with the inspector at its left and the results at its right and below. A presentation
 * keeps the scene and the right column, and the inspector only for a lesson. Tracing folds all
 * three away.
 */
final class PlanPage extends BorderPane {
  PlanPage(Session session, SceneView scene, SumRateHeadline headline, Actions actions) {
    setMinSize(0, 0);
    // Tab goes through the parts in the order in which they are added, so those that come and go
    // have places of their own.
    BorderPane left = new BorderPane();
    left.setMinHeight(0);
    setLeft(left);
    BorderPane band = new BorderPane();
    BorderPane middle = new BorderPane();
    middle.setTop(band);
    middle.setCenter(scene);
    middle.setMinSize(0, 0);
    setCenter(middle);
    Node results = new ResultsColumn(session, headline);
    setRight(results);
    Node strip = new ResultsStrip(session.results(), session.curves(), session.verdict());
    Node inspector =
        new Inspector(
            session.editor(), session.curves(), session.zones(), actions.outlineButtons());
    Supplier<Node> advisor =
        Nodes.lazily(() -> new AdvisorColumn(session.editor(), session.advice()));
    Supplier<Node> report =
        Nodes.lazily(() -> new ReportColumn(session.editor(), session.exports(), actions.exports));
    Supplier<Node> steps = Nodes.lazily(() -> new StepBand(session.stepper()));
    Supplier<Node> lesson =
        Nodes.lazily(
            () ->
                new LessonBand(
                    session.editor(), session.results(), session.zones(), session.lessons()));
    ObservableValue<Boolean> teaching =
        session.editor().planProperty().map(plan -> plan.attachments().lesson() != null);
    Runnable arrange =
        () -> {
          boolean presenting = session.appearance().presenting().get();
          boolean tracing = scene.tools().tracing().getValue();
          boolean showsResults = session.appearance().showsResults().get() && !tracing;
          Nodes.show(results, showsResults);
          Nodes.show(strip, showsResults);
          Nodes.show(inspector, session.appearance().showsInspector().get() && !tracing);
          left.setCenter(
              session.advice().open().get()
                  ? advisor.get()
                  : session.exports().open().get()
                      ? report.get()
                      : presenting && !teaching.getValue() ? null : inspector);
          band.setCenter(
              session.stepper().open().get()
                  ? steps.get()
                  : teaching.getValue() ? lesson.get() : null);
          // On a small screen, a band takes the strip's room and not the scene's.
          middle.setBottom(
              presenting || (band.getCenter() != null && getHeight() < 800) ? null : strip);
        };
    Changes.follow(
        arrange,
        session.advice().open(),
        session.exports().open(),
        session.stepper().open(),
        session.appearance().presenting(),
        session.appearance().showsInspector(),
        session.appearance().showsResults(),
        scene.tools().tracing(),
        teaching,
        heightProperty().map(height -> height.doubleValue() < 800));
    focusWhileOpen(session.advice().open(), advisor, "#advice-search", scene);
    focusWhileOpen(session.exports().open(), report, "#report-title", scene);
    focusWhileOpen(session.stepper().open(), steps, "#stepper-next", scene);
  }

  /** The keyboard goes to what has just opened, and back to the scene when that closes. */
  private static void focusWhileOpen(
      ObservableValue<Boolean> open, Supplier<Node> part, String first, Node scene) {
    open.subscribe(
        (before, now) -> {
          if (now) {
            Platform.runLater(() -> focus(part.get(), first));
          } else {
            scene.requestFocus();
          }
        });
  }

  private static void focus(Node part, String id) {
    // A scrolling pane's content can be looked up only once it has its skin.
    part.applyCss();
    Optional.ofNullable(part.lookup(id))
        .filter(control -> control.getScene() != null)
        .ifPresent(Node::requestFocus);
  }
}

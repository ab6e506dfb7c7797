package org.risplanner.ui;

import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.inspector.AdvisorColumn;
import org.risplanner.ui.inspector.Inspector;
import org.risplanner.ui.inspector.ReportColumn;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.results.Headline;
import org.risplanner.ui.results.ResultsColumn;
import org.risplanner.ui.results.ResultsStrip;
import org.risplanner.ui.scene.SceneView;
import org.risplanner.ui.teaching.LessonBand;
import org.risplanner.ui.teaching.StepBand;

/**
 * The scene, with the inspector at its left and the results at its right and below. A presentation
 * keeps the scene and the right column, and the inspector only for a lesson.
 */
final class PlanPage extends BorderPane {
  PlanPage(Session session, SceneView scene, Headline headline, Actions actions) {
    setMinSize(0, 0);
    BorderPane middle = new BorderPane(scene);
    middle.setMinSize(0, 0);
    setCenter(middle);
    setRight(new ResultsColumn(session, headline));
    Node strip = new ResultsStrip(session.results(), session.curves());
    Node inspector = new Inspector(session.editor(), session.curves(), actions.outlineButtons());
    Supplier<Node> advisor =
        Nodes.lazily(() -> new AdvisorColumn(session.editor(), session.advice()));
    Supplier<Node> report =
        Nodes.lazily(() -> new ReportColumn(session.editor(), session.exports(), actions.exports));
    Supplier<Node> steps = Nodes.lazily(() -> new StepBand(session.stepper()));
    Supplier<Node> lesson = Nodes.lazily(() -> new LessonBand(session.editor(), session.results()));
    ObservableValue<Boolean> teaching =
        session.editor().planProperty().map(plan -> plan.attachments().lesson() != null);
    Runnable arrange =
        () -> {
          boolean presenting = session.appearance().presenting().get();
          setLeft(
              session.advice().open().get()
                  ? advisor.get()
                  : session.exports().open().get()
                      ? report.get()
                      : presenting && !teaching.getValue() ? null : inspector);
          middle.setTop(
              session.stepper().open().get()
                  ? steps.get()
                  : teaching.getValue() ? lesson.get() : null);
          // On a small screen, a band takes the strip's room and not the scene's.
          middle.setBottom(
              presenting || (middle.getTop() != null && getHeight() < 800) ? null : strip);
        };
    Stream.of(
            session.advice().open(),
            session.exports().open(),
            session.stepper().open(),
            session.appearance().presenting(),
            teaching,
            heightProperty().map(height -> height.doubleValue() < 800))
        .forEach(state -> state.subscribe(now -> arrange.run()));
  }
}

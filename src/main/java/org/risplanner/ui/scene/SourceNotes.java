package org.risplanner.ui.scene;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SurveyResult;
import org.risplanner.report.drawing.ColourMap;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.report.text.Table;
import org.risplanner.ui.controls.ColourBar;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.Pictures;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.scene.shapes.SceneShapes;

/**
 * What the scene must say about its building: the credit for its data, and the survey that it was
 * calibrated on.
 */
final class SourceNotes extends VBox {
  private final Label credit = Nodes.output("scene-credit", "card", "muted");
  private final Label status = Nodes.output("survey-status", "wrapping");
  private final VBox survey;
  private List<SurveyResult.Point> points = List.of();

  /** {@code changed} runs when there are other points to draw. */
  SourceNotes(PlanEditor editor, ObservableValue<Boolean> showsPoints, Runnable changed) {
    getStyleClass().addAll("stack", "source-notes");
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    setMouseTransparent(true);
    setAlignment(Pos.TOP_RIGHT);
    ColourBar colours =
        new ColourBar(
            ColourMap.RESIDUAL,
            Table.figure(ColourScale.RESIDUALS.low(), 0),
            "0",
            Texts.get("unit.wholeDb", (int) ColourScale.RESIDUALS.high()));
    survey =
        Nodes.styled(
            new VBox(Nodes.label("survey.residuals", "heading"), colours, status),
            "card",
            "map-legend");
    getChildren().addAll(survey, credit);
    Runnable show =
        () -> {
          Plan plan = editor.plan();
          credit.setText(plan.attachments().shortCredit());
          Nodes.show(credit, !credit.getText().isEmpty());
          SurveyResult result = showsPoints.getValue() ? plan.attachments().survey() : null;
          Nodes.show(survey, result != null);
          points = result == null ? List.of() : result.byPosition();
          status.setText(
              result == null
                  ? ""
                  : result.holdsFor(plan)
                      ? Texts.get("survey.holds", result.heldOutRmsDb())
                      : Texts.get("survey.outdated"));
          changed.run();
        };
    Changes.follow(show, editor.planProperty(), showsPoints);
  }

  void addTo(SceneShapes shapes) {
    for (SurveyResult.Point point : points) {
      Color colour = Pictures.colour(ColourScale.residualArgb(point.residualDb()));
      shapes.dots.add(new SceneShapes.Dot(point.position(), colour));
    }
  }
}

package org.risplanner.ui.importing;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.report.text.CalibrationText;
import org.risplanner.report.text.Table;
import org.risplanner.ui.controls.DropDown;
import org.risplanner.ui.controls.FigureView;
import org.risplanner.ui.controls.JobBar;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.TextTable;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.files.SurveyModel;

/**
 * A fit of the building to a survey: the points by their residuals, and the losses that were found.
 */
public final class SurveyPage extends BorderPane {
  public SurveyPage(SurveyModel model, ObservableValue<Boolean> dark) {
    setMinSize(0, 0);
    Label errors = Nodes.output("survey-errors", "heading");
    Button apply =
        new UserAction("survey.apply", Feather.CHECK, model::apply)
            .disabledWhen(model.result().isNull())
            .accentButton();
    JobBar progress = new JobBar(model.job());
    progress.setPrefWidth(320);
    Button discard = new UserAction("survey.discard", Feather.X, model::discard).button();
    setTop(Nodes.styled(Nodes.row(errors, progress, Nodes.spacer(), discard, apply), "roomy"));
    FigureView paper = new FigureView("survey-figure", "survey.fitting", dark);
    setCenter(paper);
    TextTable losses = new TextTable("survey-losses", "survey.losses");
    TextTable stations = new TextTable("survey-stations", "survey.stations");
    VBox notes = Nodes.styled(new VBox(), "roomy");
    DropDown<String> accessPoints =
        new DropDown<>(
            "survey-access-point",
            List.of(),
            CalibrationText::accessPoint,
            name -> Platform.runLater(() -> model.choose(name)));
    VBox choice = Nodes.styled(new VBox(accessPoints), "roomy");
    setRight(Nodes.styled(new VBox(choice, losses, stations, notes), "side-column", "wider"));
    Consumer<SurveyModel.@Nullable Fitted> show =
        fitted -> {
          errors.setText(fitted == null ? "" : CalibrationText.errors(fitted.fit().survey()));
          paper.show(fitted == null ? null : fitted.picture(), null);
          losses.show(fitted == null ? null : CalibrationText.table(fitted.fit()));
          Table offsets =
              fitted == null ? null : CalibrationText.stations(fitted.fit().survey()).orElse(null);
          stations.show(offsets);
          Nodes.show(stations, offsets != null);
          Nodes.show(choice, fitted != null && !fitted.survey().accessPoints().isEmpty());
          if (fitted != null) {
            accessPoints.showValues(fitted.choices());
            accessPoints.showValue(fitted.survey().accessPoint());
          }
          List<String> warnings = fitted == null ? List.of() : fitted.warnings();
          notes.getChildren().clear();
          warnings.forEach(text -> notes.getChildren().add(Nodes.paragraph(text, "caution")));
        };
    model.result().subscribe(show);
  }
}

package org.risplanner.ui.results;

import java.nio.file.Path;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.analysis.measurement.Calibration;
import org.risplanner.report.drawing.CalibrationChart;
import org.risplanner.ui.controls.FigureView;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.files.ImportModel;

/** A fitted loss with its residuals. */
public final class CalibrationPage extends BorderPane {
  /** {@code applied} runs once the loss is in the plan. */
  public CalibrationPage(ImportModel files, ObservableValue<Boolean> dark, Runnable applied) {
    Label about = Nodes.output("calibration-about", "hint");
    FigureView paper = new FigureView("calibration-figure", "status.solving", dark);
    Runnable apply =
        () -> {
          if (files.applyFit()) {
            applied.run();
          }
        };
    Button button = new UserAction("calibration.apply", Feather.CHECK, apply).accentButton();
    setTop(Nodes.styled(Nodes.row(about, Nodes.spacer(), button), "roomy"));
    setCenter(paper);
    Changes.whenPresent(
        files.result(),
        fitted -> {
          Calibration fit = fitted.fit();
          int surface = fitted.surface() + 1;
          Path name = fitted.file().getFileName();
          int points = fit.points().size();
          about.setText(
              Texts.get("calibration.about", surface, points, name, fit.lossDb(), fit.rmsDb()));
          paper.show(fitted.picture(), CalibrationChart.of(fit));
        });
  }
}

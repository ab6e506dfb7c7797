package org.risplanner.ui.results;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.report.drawing.CalibrationChart;
import org.risplanner.ui.controls.FigureView;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.files.ImportModel;

/** A fitted loss with its residuals. */
public final class CalibrationPage extends BorderPane {
  /** {@code applied} runs once the loss is in the plan. */
  public CalibrationPage(ImportModel files, ObservableValue<Boolean> dark, Runnable applied) {
    Label about = Nodes.output("calibration-about", "hint");
    FigureView paper = new FigureView("calibration-figure", "status.solving", dark);
    Button apply =
        new UserAction(
                "calibration.apply",
                Feather.CHECK,
                () -> {
                  if (files.applyFit()) {
                    applied.run();
                  }
                })
            .button();
    setTop(
        Nodes.styled(
            Nodes.row(about, Nodes.spacer(), Nodes.styled(apply, Styles.ACCENT)), "roomy"));
    setCenter(paper);
    files
        .result()
        .subscribe(
            fitted -> {
              if (fitted != null) {
                about.setText(
                    Texts.get(
                        "calibration.about",
                        fitted.surface() + 1,
                        fitted.fit().points().size(),
                        fitted.file().getFileName(),
                        fitted.fit().lossDb(),
                        fitted.fit().rmsDb()));
                paper.show(fitted.picture(), CalibrationChart.of(fitted.fit()));
              }
            });
  }
}

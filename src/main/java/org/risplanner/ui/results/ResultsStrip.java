package org.risplanner.ui.results;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.advice.AllocationCurveModel;
import org.risplanner.ui.model.advice.VerdictModel;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.ResultsModel;

/**
 * Under the scene: the verdict, the history or an allocation curve, and the paths that carry the
 * power.
 */
public final class ResultsStrip extends VBox {

  private final PathBars paths = new PathBars();

  public ResultsStrip(ResultsModel results, AllocationCurveModel curves, VerdictModel verdict) {
    getStyleClass().add("results-strip");
    HBox charts = new HBox(new CurveSection(results, curves, verdict), paths);
    charts.setMinHeight(0);
    // A long verdict takes its further lines from the charts.
    charts.setPrefHeight(0);
    setVgrow(charts, Priority.ALWAYS);
    Label words = Nodes.output("verdict", "wrapping", "verdict");
    Tooltip whole = Nodes.tooltip("");
    words.setTooltip(whole);
    words.setMaxWidth(Double.MAX_VALUE);
    words
        .textProperty()
        .bind(verdict.text().map(text -> text.isEmpty() ? Texts.get("verdict.pending") : text));
    whole.textProperty().bind(words.textProperty());
    getChildren().addAll(words, charts);
    for (Node section : charts.getChildren()) {
      HBox.setHgrow(section, Priority.ALWAYS);
      ((Region) section).setPrefWidth(0);
      ((Region) section).setMinSize(0, 0);
    }
    OutdatedMarker.mark(this, results);
    Changes.whenPresent(
        results.latest(), result -> paths.show(result.first().paths(), result.averages()));
  }
}

package org.risplanner.ui.results;

import java.util.List;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.risplanner.analysis.Evaluation;
import org.risplanner.plan.Surface;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.Results;

/** The right column: the sum rate, each user's part in it, the convergence and the phases. */
public final class ResultsColumn extends VBox {
  private final UserBars users = new UserBars();
  private final Convergence convergence = new Convergence();
  private final Heatmaps heatmaps = new Heatmaps();

  public ResultsColumn(Results results) {
    setId("results");
    getStyleClass().add("results-column");
    VBox trace = Nodes.section("results.convergence", convergence);
    VBox phases = Nodes.section("results.phases", heatmaps);
    for (VBox section : List.of(trace, phases)) {
      section.setMinHeight(0);
      section.setPrefHeight(0);
      setVgrow(section, Priority.ALWAYS);
    }
    phases.maxHeightProperty().bind(widthProperty().multiply(0.85));
    getChildren().addAll(new Headline(results), users, trace, phases);
    Staleness.mark(this, results);
    results
        .latest()
        .subscribe(
            result -> {
              if (result != null) {
                show(result);
              }
            });
  }

  private void show(Evaluation result) {
    users.show(
        result.averages(), result.plan().solver().objective(), result.plan().radio().bandwidthHz());
    convergence.show(
        result.plan().solver().method(),
        result.first().solution(),
        result.baseline(),
        result.stage() == Evaluation.Stage.PREVIEW);
    heatmaps.show(
        result.plan().layout().surfaces().stream().map(Surface::grid).toList(),
        result.first().solution());
  }
}

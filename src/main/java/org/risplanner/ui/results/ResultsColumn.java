package org.risplanner.ui.results;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluation;
import org.risplanner.plan.Item;
import org.risplanner.plan.Surface;
import org.risplanner.ui.controls.BarList;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.Results;
import org.risplanner.ui.model.Texts;

/** The right column: the sum rate, each user's part in it, the convergence and the phases. */
public final class ResultsColumn extends VBox {
  private static final int ROWS_WITHOUT_SCROLLING = 5;

  private final BarList users = new BarList("user-rates");
  private final ScrollPane userPane = Nodes.scrolling(users);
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
    getChildren()
        .addAll(
            new Headline(results),
            Nodes.section("results.users", userPane, Nodes.label("results.userColumns", "muted")),
            trace,
            phases);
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
    Averages averages = result.averages();
    double best =
        IntStream.range(0, averages.users()).mapToDouble(averages::userRate).max().orElseThrow();
    users.show(
        IntStream.range(0, averages.users())
            .mapToObj(
                k ->
                    new BarList.Bar(
                        Texts.name(Item.user(k)),
                        best > 0 ? averages.userRate(k) / best : 0,
                        Texts.get("unit.figure", averages.userRate(k)),
                        averages.userSinrDb(k) < -100
                            ? Texts.get("results.noSignal")
                            : Texts.get("unit.db", averages.userSinrDb(k))))
            .toList());
    String height = 1.5 * Math.min(ROWS_WITHOUT_SCROLLING, averages.users()) + 0.3 + "em";
    userPane.setStyle("-fx-min-height: " + height + "; -fx-pref-height: " + height);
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

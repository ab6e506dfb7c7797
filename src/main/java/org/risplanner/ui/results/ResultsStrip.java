package org.risplanner.ui.results;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.risplanner.ui.controls.LinePlot;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.History;
import org.risplanner.ui.model.Results;
import org.risplanner.ui.model.Texts;

/** Under the scene: the sum rate over recent edits, and the paths that carry the power. */
public final class ResultsStrip extends HBox {

  private final LinePlot history =
      new LinePlot("history", Texts.get("axis.edit"), Texts.get("axis.rate"));
  private final PathBars paths = new PathBars();

  public ResultsStrip(Results results) {
    getStyleClass().add("results-strip");
    getChildren().addAll(Nodes.section("results.history", history), paths);
    for (Node section : getChildren()) {
      setHgrow(section, Priority.ALWAYS);
      ((Region) section).setPrefWidth(0);
      ((Region) section).setMinSize(0, 0);
    }
    Staleness.mark(this, results);
    results
        .latest()
        .subscribe(
            result -> {
              if (result != null) {
                showHistory(results.history().points());
                paths.show(result.first().paths());
              }
            });
  }

  private void showHistory(List<History.Point> points) {
    double largest = points.stream().mapToDouble(History.Point::firstDraw).max().orElse(0);
    history.show(
        List.of(
            new LinePlot.Curve(
                Texts.get("history.firstDraw"),
                LinePlot.Look.SOLID,
                points.stream()
                    .map(point -> new Point2D(point.number(), point.firstDraw()))
                    .toList()),
            new LinePlot.Curve(
                Texts.get("history.mean"),
                LinePlot.Look.DOTS,
                points.stream()
                    .filter(point -> point.mean().isPresent())
                    .map(point -> new Point2D(point.number(), point.mean().getAsDouble()))
                    .toList())),
        Math.max(0.04, largest / 20));
  }
}

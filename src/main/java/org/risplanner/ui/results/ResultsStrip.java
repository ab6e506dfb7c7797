package org.risplanner.ui.results;

import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.risplanner.ui.model.advice.AllocationCurveModel;
import org.risplanner.ui.model.results.ResultsModel;

/** Under the scene: the history or an allocation curve, and the paths that carry the power. */
public final class ResultsStrip extends HBox {

  private final PathBars paths = new PathBars();

  public ResultsStrip(ResultsModel results, AllocationCurveModel curves) {
    getStyleClass().add("results-strip");
    getChildren().addAll(new CurveSection(results, curves), paths);
    for (Node section : getChildren()) {
      setHgrow(section, Priority.ALWAYS);
      ((Region) section).setPrefWidth(0);
      ((Region) section).setMinSize(0, 0);
    }
    OutdatedMarker.mark(this, results);
    results
        .latest()
        .subscribe(
            result -> {
              if (result != null) {

                paths.show(result.first().paths(), result.averages());
              }
            });
  }
}

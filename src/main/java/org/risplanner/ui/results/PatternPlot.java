package org.risplanner.ui.results;

import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.budget.BeamPattern;
import org.risplanner.ui.controls.LinePlot;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.BeamPatternModel;

/** The selected surface's far-field pattern. */
final class PatternPlot extends StackPane {
  private final LinePlot plot = new LinePlot("pattern", "results.beam", "", Texts.get("axis.peak"));
  private final Label none = Nodes.label("pattern.none", "muted");

  PatternPlot(BeamPatternModel patterns) {

    getChildren().addAll(plot, none);
    setMinSize(0, 0);
    patterns.result().subscribe(this::show);
  }

  private void show(BeamPatternModel.@Nullable View view) {
    BeamPattern pattern = view == null ? null : view.pattern();
    none.setVisible(view != null && pattern == null);
    plot.setVisible(pattern != null);
    if (view != null && pattern != null) {
      plot.setAcrossLabel(Texts.get("axis.normal", view.surface() + 1));
      String across = Texts.get("pattern.across", pattern.peakAcrossDeg());
      String up = Texts.get("pattern.up", pattern.peakUpDeg());
      plot.show(
          List.of(
              curve(across, LinePlot.Look.SOLID, pattern.across()),
              curve(up, LinePlot.Look.DASHED, pattern.up())),
          10);
    }
  }

  private static LinePlot.Curve curve(String name, LinePlot.Look look, Map<Double, Double> cut) {
    return LinePlot.Curve.of(name, look, cut.keySet().stream(), angle -> angle, cut::get);
  }
}

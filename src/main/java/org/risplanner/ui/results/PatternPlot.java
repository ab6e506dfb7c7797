package org.risplanner.ui.results;

import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.risplanner.analysis.budget.BeamPattern;
import org.risplanner.ui.controls.LinePlot;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.BeamPatternModel;

/** The selected surface's far-field pattern. */
final class PatternPlot extends StackPane {
  PatternPlot(BeamPatternModel patterns) {
    LinePlot plot = new LinePlot("pattern", "results.beam", "", Texts.get("axis.peak"));
    Label none = Nodes.label("pattern.none", "muted");
    getChildren().addAll(plot, none);
    setMinSize(0, 0);
    patterns
        .result()
        .subscribe(
            view -> {
              BeamPattern pattern = view == null ? null : view.pattern();
              none.setVisible(view != null && pattern == null);
              plot.setVisible(pattern != null);
              if (view != null && pattern != null) {
                plot.setAcrossLabel(Texts.get("axis.normal", view.surface() + 1));
                plot.show(
                    List.of(
                        curve(
                            Texts.get("pattern.across", pattern.peakAcrossDeg()),
                            LinePlot.Look.SOLID,
                            pattern.across()),
                        curve(
                            Texts.get("pattern.up", pattern.peakUpDeg()),
                            LinePlot.Look.DASHED,
                            pattern.up())),
                    10);
              }
            });
  }

  private static LinePlot.Curve curve(String name, LinePlot.Look look, Map<Double, Double> cut) {
    return new LinePlot.Curve(
        name,
        look,
        cut.entrySet().stream()
            .map(point -> new Point2D(point.getKey(), point.getValue()))
            .toList());
  }
}

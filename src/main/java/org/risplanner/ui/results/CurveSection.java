package org.risplanner.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.risplanner.advisor.comparison.Verdict;
import org.risplanner.advisor.sizing.AllocationCurve;
import org.risplanner.analysis.Evaluation;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.ui.controls.LinePlot;
import org.risplanner.ui.controls.LinePlot.Curve;
import org.risplanner.ui.controls.LinePlot.Look;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.advice.AllocationCurveModel;
import org.risplanner.ui.model.advice.VerdictModel;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.ResultsModel;
import org.risplanner.ui.model.results.SumRateHistory;

/**
 * Beside the sliders: the rate over recent edits, or the objective against a split or against L.
 */
final class CurveSection extends VBox {
  private final LinePlot history =
      new LinePlot("history", "curve.edits", Texts.get("axis.edit"), Texts.get("axis.rate"));
  private final LinePlot allocation =
      new LinePlot("allocation-curve", "curve.allocation", "", Texts.get("axis.rate"));
  private final Label none = Nodes.output("curve-none", "hint");

  CurveSection(ResultsModel results, AllocationCurveModel curves, VerdictModel verdict) {
    getStyleClass().add("section");
    HBox tabs =
        Nodes.pills(
            List.of(AllocationCurveModel.Kind.values()),
            kind -> "curve." + kind.name().toLowerCase(Locale.ROOT),
            curves.kind());
    StackPane charts = new StackPane(history, allocation, none);
    setVgrow(charts, Priority.ALWAYS);
    charts.setMinSize(0, 0);
    getChildren().addAll(Nodes.styled(tabs, "slim"), charts);
    Runnable redraw =
        () -> {
          Evaluation result = results.latest().get();
          Verdict brief = verdict.result().get();
          showHistory(
              results.history().points(),
              brief == null
                      || result == null
                      || result.plan().solver().objective().isFair()
                      || result.plan().layout().surfaces().isEmpty()
                  ? 0
                  : brief.without().objective());
        };
    Changes.follow(redraw, results.latest(), verdict.result());
    Runnable show =
        () -> {
          AllocationCurveModel.View view = curves.result().get();
          boolean edits = curves.kind().get() == AllocationCurveModel.Kind.EDITS;
          history.setVisible(edits);
          allocation.setVisible(view != null);

          none.setVisible(!edits && view == null);
          none.setText(Texts.get(curves.needsMoreSurfaces() ? "curve.none" : "status.solving"));
          if (view != null) {
            show(view);
          }
        };
    results
        .outdated()
        .subscribe(outdated -> allocation.setOpacity(outdated ? 0.45 : allocation.getOpacity()));
    curves.result().subscribe(view -> allocation.setOpacity(1));
    Changes.follow(show, curves.kind(), curves.result(), results.outdated());
  }

  /** Estimates and solved points are separate lines, since a step between the two is no peak. */
  private void show(AllocationCurveModel.View view) {
    AllocationCurve curve = view.curve();
    Map<Integer, Point2D> solved = new TreeMap<>();
    curve
        .solved()
        .forEach((setting, value) -> solved.put(setting, new Point2D(setting, value.objective())));
    allocation.setAcrossLabel(view.axis());

    List<Curve> lines = new ArrayList<>();
    lines.add(new Curve(Texts.get("curve.solved"), Look.SOLID, List.copyOf(solved.values())));
    lines.add(
        mark("curve.present", Look.DOTS, Objects.requireNonNull(solved.get(curve.present()))));
    curve
        .best()
        .ifPresent(
            best ->
                lines.add(
                    mark("curve.best", Look.RINGS, Objects.requireNonNull(solved.get(best)))));
    if (!curve.isSolved()) {
      lines.add(
          Curve.of(
              Texts.get("curve.estimate", solved.size(), curve.estimates().size()),
              Look.DASHED,
              curve.estimates().entrySet().stream(),
              Map.Entry::getKey,
              Map.Entry::getValue));
    }
    // The plot reuses its points, and those of a line have no marks, so the last line starts
    // afresh.
    allocation.show(lines.subList(0, 2), 1);
    allocation.show(
        lines,
        Math.max(0.04, solved.values().stream().mapToDouble(Point2D::getY).max().orElse(0) / 20));
  }

  private static Curve mark(String key, Look look, Point2D point) {
    return new Curve(Texts.get(key, (int) point.getX()), look, List.of(point));
  }

  /**
   * The latest rate runs on to the next edit. {@code bare} is the present plan's rate with no
   * surfaces, or 0.
   */
  private void showHistory(List<SumRateHistory.Point> points, double bare) {
    if (points.isEmpty()) {
      history.show(List.of(), 1);
      return;
    }
    SumRateHistory.Point last = points.get(points.size() - 1);
    double largest =
        points.stream().mapToDouble(SumRateHistory.Point::firstRealization).max().orElse(0);
    List<Point2D> firsts = new ArrayList<>();
    List<Point2D> means = new ArrayList<>();
    for (SumRateHistory.Point point : points) {
      firsts.add(new Point2D(point.number(), point.firstRealization()));
      point.mean().ifPresent(mean -> means.add(new Point2D(point.number(), mean)));
    }
    int end = last.number() + 1;
    firsts.add(new Point2D(end, last.firstRealization()));
    List<Curve> lines = new ArrayList<>();
    lines.add(new Curve(Texts.get("history.firstRealization"), Look.SOLID, firsts));
    lines.add(new Curve(Texts.get("history.mean"), Look.DOTS, means));
    if (!ServiceLevel.isNothing(bare)) {
      List<Point2D> level =
          List.of(new Point2D(points.get(0).number(), bare), new Point2D(end, bare));
      lines.add(new Curve(Texts.get("history.none"), Look.DASHED, level));
    }
    history.show(lines, Math.max(0.04, largest / 20));
  }
}

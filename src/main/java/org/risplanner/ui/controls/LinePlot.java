package org.risplanner.ui.controls;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.geometry.Point2D;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import org.risplanner.analysis.study.Chart;
import org.risplanner.math.RoundNumbers;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.common.Texts;

/** A live line chart: no animation, a bounded number of points, and a legend that wraps. */
public final class LinePlot extends VBox {
  private static final int MOST_POINTS = 200;

  /** How a curve is drawn. Curves differ in dash or mark as well as in colour. */
  public enum Look {
    SOLID,
    DASHED,
    DOTS,
    RINGS,
    /** In a colour of its own, for one of several like curves. */
    COLOURED
  }

  /** One curve. */
  public record Curve(String name, Look look, List<Point2D> points) {
    /** With a point for each item. */
    public static <T> Curve of(
        String name, Look look, Stream<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
      return new Curve(
          name,
          look,
          items.map(item -> new Point2D(x.applyAsDouble(item), y.applyAsDouble(item))).toList());
    }

    private Chart.Curve forPrint() {
      return new Chart.Curve(
          name, points.stream().map(at -> Chart.Point.exact(at.getX(), at.getY())).toList());
    }
  }

  private final NumberAxis across = new NumberAxis();
  private final NumberAxis up = new NumberAxis();
  private final LineChart<Number, Number> chart = new LineChart<>(across, up);
  private final FlowPane legend = Nodes.styled(new FlowPane(), "plot-legend");
  private final List<Label> keys = new ArrayList<>();
  private List<Curve> shown = List.of();
  private boolean logarithmic;

  /** {@code key} is the text key of its name. */
  public LinePlot(String id, String key, String acrossLabel, String upLabel) {
    setId(id);
    ExportableView.mark(this, key, this::rows, () -> forPrint(Texts.get(key)));
    getStyleClass().add("line-plot");
    across.setLabel(acrossLabel);
    up.setLabel(upLabel);
    chart.setAnimated(false);
    label(up, value -> value);
    label(across, value -> value);
    chart.setCreateSymbols(false);
    chart.setLegendVisible(false);
    chart.setAxisSortingPolicy(LineChart.SortingPolicy.NONE);
    chart.setMinSize(0, 0);
    setVgrow(chart, Priority.ALWAYS);
    getChildren().addAll(chart, legend);
  }

  /** The axis across counts whole things, and the one up spans at least {@code leastSpan}. */
  public void show(List<Curve> curves, double leastSpan) {
    shown = curves;
    while (chart.getData().size() > curves.size()) {
      chart.getData().remove(curves.size());
    }
    while (chart.getData().size() < curves.size()) {
      chart.getData().add(new XYChart.Series<>());
    }
    Nodes.resize(
        keys, legend.getChildren(), curves.size(), () -> new Label("", new Line(0, 0, 18, 0)));
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      XYChart.Series<Number, Number> series = chart.getData().get(i);
      fill(series.getData(), downsampled(curve.points()), curve.look());
      keys.get(i).setText(curve.name());
      String colour =
          curve.look() == Look.COLOURED
              ? "-fx-stroke: -color-chart-" + (i % 8 + 1) + "; -fx-stroke-width: 2;"
              : "";
      series.getNode().setStyle(colour);
      keys.get(i).getGraphic().setStyle(colour);
      for (Look look : Look.values()) {
        String state = look.name().toLowerCase(Locale.ROOT);
        Nodes.state(series.getNode(), state, look == curve.look());
        Nodes.state(keys.get(i).getGraphic(), state, look == curve.look());
      }
    }
    List<Point2D> all = curves.stream().flatMap(curve -> curve.points().stream()).toList();
    if (!all.isEmpty()) {
      DoubleSummaryStatistics places =
          all.stream().mapToDouble(point -> place(point.getX())).summaryStatistics();
      int ticks = (int) Math.max(1, Math.min(6, places.getMax() - places.getMin()));
      fit(across, places, 1, logarithmic ? 100 : ticks);
      if (logarithmic || across.getTickUnit() < 1) {
        across.setTickUnit(1);
      }
      fit(up, all.stream().mapToDouble(Point2D::getY).summaryStatistics(), leastSpan, 4);
    }
  }

  /** Keeps the points it has, since the chart takes quadratic time to replace them. */
  private void fill(
      ObservableList<XYChart.Data<Number, Number>> data, List<Point2D> points, Look look) {
    if (data.size() > points.size()) {
      data.remove(points.size(), data.size());
    }
    for (int i = 0; i < points.size(); i++) {
      Point2D point = points.get(i);
      double x = place(point.getX());
      if (i < data.size()) {
        data.get(i).setXValue(x);
        data.get(i).setYValue(point.getY());
      } else {
        XYChart.Data<Number, Number> added = new XYChart.Data<>(x, point.getY());
        if (look == Look.DOTS || look == Look.RINGS) {
          Region mark = new Region();
          Nodes.state(mark, "rings", look == Look.RINGS);
          added.setNode(mark);
        }
        data.add(added);
      }
    }
  }

  /** Keeps both ends, and more of the start, where a trace bends most. */
  private static List<Point2D> downsampled(List<Point2D> points) {
    if (points.size() == 1) {
      // A line from a point to itself shows as a dot.
      return List.of(points.get(0), points.get(0));
    }
    if (points.size() <= MOST_POINTS) {
      return points;
    }
    return IntStream.range(0, MOST_POINTS)
        .map(i -> (int) Math.round(Math.pow(i / (MOST_POINTS - 1.0), 2) * (points.size() - 1)))
        .distinct()
        .mapToObj(points::get)
        .toList();
  }

  private static void fit(
      NumberAxis axis, DoubleSummaryStatistics values, double leastSpan, int ticks) {
    double span = Math.max(leastSpan, values.getMax() - values.getMin());
    double step = RoundNumbers.step(span / ticks);
    double lower = Math.floor(values.getMin() / step) * step;
    axis.setAutoRanging(false);
    axis.setMinorTickVisible(false);
    axis.setLowerBound(lower);
    axis.setUpperBound(Math.ceil(Math.max(values.getMax(), lower + leastSpan) / step) * step);
    axis.setTickUnit(step);
  }

  private static void label(NumberAxis axis, DoubleUnaryOperator meaning) {
    axis.setTickLabelFormatter(
        new NumberAxis.DefaultFormatter(axis) {
          @Override
          public String toString(Number place) {
            double value = meaning.applyAsDouble(place.doubleValue());
            return NumberFormats.show(Math.abs(value) < 1e-12 ? 0 : value);
          }
        });
  }

  /** Spaces 0, 1, 10, 100 and so on evenly across, from the next {@link #show} on. */
  public void setLogarithmic(boolean wanted) {
    if (wanted != logarithmic) {
      logarithmic = wanted;
      label(across, place -> !wanted || place < 1 ? place : Math.round(Math.pow(10, place - 1)));
    }
  }

  private double place(double x) {
    return logarithmic && x > 1 ? 1 + Math.log10(x) : x;
  }

  private Chart forPrint(String title) {
    return new Chart(
        title,
        new Chart.Axis(across.getLabel(), false),
        new Chart.Axis(up.getLabel(), false),
        List.of(new Chart.Panel("", shown.stream().map(Curve::forPrint).toList())));
  }

  public void setUpLabel(String label) {
    up.setLabel(label);
  }

  public void setAcrossLabel(String label) {
    across.setLabel(label);
  }

  private List<List<?>> rows() {
    List<List<?>> rows =
        new ArrayList<>(List.of(List.of("curve", across.getLabel(), up.getLabel())));
    for (Curve curve : shown) {
      curve.points().forEach(at -> rows.add(List.of(curve.name(), at.getX(), at.getY())));
    }
    return rows;
  }
}

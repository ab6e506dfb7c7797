package org.risplanner.report.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.risplanner.analysis.study.Chart;

/** Draws a chart for print. Curves differ in dash and mark, so they survive black and white. */
public final class ChartFigure {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final List<Color> COLOURS =
      IntStream.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0x333333, 0xe69f00, 0x56b4e9)
          .mapToObj(Color::new)
          .toList();

  private static final float[][] DASHES = {
    {1, 0},
    {5, 2},
    {1.2f, 1.6f},
    {6, 2, 1.2f, 2},
    {2.8f, 2.8f},
    {9, 2.5f},
    {4, 1.5f, 1, 1.5f, 1, 1.5f}
  };
  private static final List<Shape> MARKS =
      List.of(
          new Ellipse2D.Double(-2.2, -2.2, 4.4, 4.4),
          new Rectangle2D.Double(-2, -2, 4, 4),
          ShapeUtils.createUpTriangle(2.5f),
          ShapeUtils.createDiamond(2.7f),
          ShapeUtils.createDownTriangle(2.5f),
          ShapeUtils.createDiagonalCross(1.8f, 0.45f),
          ShapeUtils.createRegularCross(2.6f, 0.6f));
  private static final int MOST_MARKED_POINTS = 25;
  private static final int TITLE = 20;
  private static final int PLOT = 215;
  private static final int LINE = 12;

  private final Chart chart;
  private final List<String> names;
  private final int width;
  private final int legendColumns;
  private final boolean marked;

  private ChartFigure(Chart chart) {
    this.chart = chart;
    names = chart.curveNames();
    width = chart.panels().size() > 1 ? 516 : 380;
    legendColumns = chart.panels().size() > 1 ? 3 : 2;
    marked =
        chart.panels().stream()
            .flatMap(panel -> panel.curves().stream())
            .allMatch(curve -> curve.points().size() <= MOST_MARKED_POINTS);
  }

  public static Figure of(Chart chart) {
    ChartFigure figure = new ChartFigure(chart);
    return new Figure(
        figure.width, TITLE + PLOT + LINE * (figure.legendRows() + 1) + 8, figure::paint);
  }

  private int legendRows() {
    return names.size() < 2 ? 0 : (names.size() + legendColumns - 1) / legendColumns;
  }

  private void paint(Graphics2D graphics) {
    graphics.setColor(Color.BLACK);
    SystemFonts.draw(graphics, chart.title(), FigureFont.BOLD, 10, 10, 14);
    double each = (width - 8.0) / chart.panels().size();
    for (int p = 0; p < chart.panels().size(); p++) {
      panel(chart.panels().get(p))
          .draw(graphics, new Rectangle2D.Double(2 + p * each, TITLE, each, PLOT));
    }
    graphics.setFont(FigureFont.REGULAR.at(8));
    for (int i = 0; i < names.size() && legendRows() > 0; i++) {
      int column = i / legendRows();
      float x = 38 + column * (width - 44f) / legendColumns;
      float y = TITLE + PLOT + LINE * (i % legendRows() + 0.5f);
      graphics.setColor(colour(i));
      graphics.setStroke(stroke(i));
      graphics.draw(new Line2D.Double(x, y, x + 24, y));
      if (marked) {
        graphics.fill(ShapeUtils.createTranslatedShape(MARKS.get(i % MARKS.size()), x + 12, y));
      }
      graphics.setColor(Color.BLACK);
      SystemFonts.draw(graphics, names.get(i), FigureFont.REGULAR, 8, x + 28, y + 3);
    }
    int realizations = chart.points().mapToInt(point -> point.y().count()).min().orElse(0);
    graphics.setColor(Color.DARK_GRAY);
    graphics.setFont(FigureFont.REGULAR.at(7));
    graphics.drawString(
        realizations > 1
            ? "Means of " + realizations + " realizations. The bands are 95 % intervals."
            : realizations == 1 ? "One realization." : "",
        38,
        TITLE + PLOT + LINE * (legendRows() + 1));
  }

  private JFreeChart panel(Chart.Panel panel) {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    DeviationRenderer renderer = new DeviationRenderer(true, marked);
    renderer.setAlpha(0.16f);
    for (Chart.Curve curve : panel.curves()) {
      YIntervalSeries series = new YIntervalSeries(curve.name());
      for (Chart.Point point : curve.points()) {
        double mean = point.y().mean();
        double half = point.y().halfWidth().orElse(0);
        double low = chart.up().logarithmic() ? Math.max(mean / 10, mean - half) : mean - half;
        series.add(point.x(), mean, low, mean + half);
      }
      int look = names.indexOf(curve.name());
      int index = data.getSeriesCount();
      data.addSeries(series);
      renderer.setSeriesPaint(index, colour(look));
      renderer.setSeriesFillPaint(index, colour(look));
      renderer.setSeriesStroke(index, stroke(look));
      renderer.setSeriesOutlineStroke(index, new BasicStroke(0.1f));
      renderer.setSeriesShape(index, MARKS.get(look % MARKS.size()));
    }
    renderer.setDrawOutlines(false);
    boolean whole = chart.points().allMatch(point -> point.x() == Math.rint(point.x()));
    XYPlot plot = new XYPlot(data, axis(chart.across(), whole), axis(chart.up(), false), renderer);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinePaint(new Color(0xdddddd));
    plot.setRangeGridlinePaint(new Color(0xdddddd));
    plot.setDomainGridlineStroke(new BasicStroke(0.4f));
    plot.setRangeGridlineStroke(new BasicStroke(0.4f));
    JFreeChart result =
        new JFreeChart(
            panel.title().isEmpty() ? null : panel.title(), FigureFont.REGULAR.at(9), plot, false);
    result.setBackgroundPaint(null);
    return result;
  }

  private static ValueAxis axis(Chart.Axis wanted, boolean whole) {
    DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
    symbols.setMinusSign('−');
    ValueAxis axis;
    if (wanted.logarithmic()) {
      LogAxis decades = new LogAxis(wanted.label());
      decades.setTickUnit(new NumberTickUnit(1));
      decades.setBaseSymbol("10");
      axis = decades;
    } else {
      NumberAxis linear = new NumberAxis(wanted.label());
      linear.setAutoRangeIncludesZero(false);
      linear.setAutoRangeMinimumSize(1e-4);
      linear.setStandardTickUnits(new NumberTickUnitSource(whole));
      linear.setNumberFormatOverride(new DecimalFormat("0.#########", symbols));
      axis = linear;
    }
    axis.setLabelFont(FigureFont.REGULAR.at(8.5f));
    axis.setTickLabelFont(FigureFont.REGULAR.at(8));
    axis.setTickLabelInsets(new RectangleInsets(6, 7, 6, 4));
    axis.setLabelInsets(new RectangleInsets(0, 1, 1, 0));
    axis.setLowerMargin(0.03);
    axis.setUpperMargin(0.03);
    return axis;
  }

  private static Color colour(int look) {
    return COLOURS.get(look % COLOURS.size());
  }

  private static BasicStroke stroke(int look) {
    // Once the colours repeat, the dashes move on by one.
    int dash = (look + look / COLOURS.size()) % DASHES.length;
    return dash == 0
        ? new BasicStroke(1.1f)
        : new BasicStroke(1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[dash], 0);
  }
}

package org.risplanner.report.drawing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.risplanner.analysis.study.Chart;
import org.risplanner.io.tables.CsvFiles;
import org.risplanner.math.Estimate;

/** Saves a chart as its numbers and as a figure. */
public final class ChartFiles {
  private ChartFiles() {}

  /** As CSV, PDF or SVG if the name ends so, and otherwise as PNG. */
  public static void write(Chart chart, Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".csv")) {
      CsvFiles.write(file, rows(chart).stream());
    } else if (name.endsWith(".pdf")) {
      ChartFigure.of(chart).writePdf(file);
    } else if (name.endsWith(".svg")) {
      ChartFigure.of(chart).writeSvg(file);
    } else {
      ChartFigure.of(chart).writePng(file);
    }
  }

  /** The CSV's header and rows. */
  public static List<List<Object>> rows(Chart chart) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "panel",
            "curve",
            "x",
            "mean",
            "low95",
            "high95",
            "realizations",
            "x_label",
            "y_label"));
    for (Chart.Panel panel : chart.panels()) {
      for (Chart.Curve curve : panel.curves()) {
        for (Chart.Point point : curve.points()) {
          Estimate y = point.y();
          double half = y.halfWidth().orElse(Double.NaN);
          rows.add(
              List.of(
                  panel.title(),
                  curve.name(),
                  point.x(),
                  y.mean(),
                  y.mean() - half,
                  y.mean() + half,
                  y.count(),
                  chart.across().label(),
                  chart.up().label()));
        }
      }
    }
    return rows;
  }
}

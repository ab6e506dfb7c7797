package org.risplanner.report.drawing;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.risplanner.analysis.measurement.Calibration;
import org.risplanner.analysis.study.Chart;

/** A calibration as a chart. */
public final class CalibrationChart {
  private CalibrationChart() {}

  /** The measured and modelled gains in one panel, and their differences in another. */
  public static Chart of(Calibration fit) {
    return new Chart(
        String.format(
                Locale.ROOT,
                "Fitted loss %.2f dB, with residuals of %.2f dB rms",
                fit.lossDb(),
                fit.rmsDb())
            .replace('-', '−'),
        new Chart.Axis("Row of the file", false),
        new Chart.Axis("dB", false),
        List.of(
            new Chart.Panel(
                "Path gain",
                List.of(
                    curve("Measured", fit, point -> point.measurement().gainDb()),
                    curve("Model with the fitted loss", fit, Calibration.Point::modelDb))),
            new Chart.Panel(
                "Residuals",
                List.of(curve("Measured less model", fit, Calibration.Point::residualDb)))));
  }

  private static Chart.Curve curve(
      String name, Calibration fit, ToDoubleFunction<Calibration.Point> value) {
    return new Chart.Curve(
        name,
        fit.points().stream()
            .map(point -> Chart.Point.exact(point.measurement().row(), value.applyAsDouble(point)))
            .toList());
  }
}

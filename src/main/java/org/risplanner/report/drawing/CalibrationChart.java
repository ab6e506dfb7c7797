package org.risplanner.report.drawing;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.measurement.Calibration;
import org.risplanner.analysis.study.Chart;

/** A calibration as a chart. */
public final class CalibrationChart {
  private CalibrationChart() {}

  /** The measured and modelled gains in one panel, and their differences in another. */
  public static Chart of(Calibration fit) {
    String title =
        AdviceText.format(
            "Fitted loss %.2f dB, with residuals of %.2f dB rms", fit.lossDb(), fit.rmsDb());
    Chart.Curve measured = curve("Measured", fit, point -> point.measurement().gainDb());
    Chart.Curve model = curve("Model with the fitted loss", fit, Calibration.Point::modelDb);
    Chart.Curve residuals = curve("Measured less model", fit, Calibration.Point::residualDb);
    return new Chart(
        title.replace('-', '−'),
        new Chart.Axis("Row of the file", false),
        new Chart.Axis("dB", false),
        List.of(
            new Chart.Panel("Path gain", List.of(measured, model)),
            new Chart.Panel("Residuals", List.of(residuals))));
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

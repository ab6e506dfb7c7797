package org.risplanner.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.sensitivity.ClutterSensitivity;
import org.risplanner.analysis.sensitivity.ImpairmentSensitivity;
import org.risplanner.math.Decibels;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Plan;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.text.RateUnit;
import org.risplanner.report.text.Table;

/** The report's sections on how far the rates rest on mounting, hardware and clutter. */
final class SensitivitySections {
  private final ReportHtml html;
  private final Plan plan;
  private final RateUnit unit;

  SensitivitySections(Plan plan, ReportHtml html) {
    this.plan = plan;
    this.html = html;
    unit = new RateUnit(plan.radio());
  }

  void impairments(ImpairmentSensitivity found) {
    List<List<String>> rows = new ArrayList<>();
    double reference = found.reference().mean();
    BiConsumer<String, Estimate> row =
        (name, rate) ->
            rows.add(
                List.of(
                    name,
                    unit.figure(rate.mean()),
                    reference > 1e-6
                        ? Table.figure(100 * rate.mean() / reference, 1) + " %"
                        : "–"));
    row.accept("As planned", found.reference());
    for (ImpairmentSensitivity.Mounted each : found.mounting()) {
      String error =
          "Mounted "
              + FigureText.number(100 * each.metres())
              + " cm"
              + (plan.model().hasWalls() ? " and " + FigureText.number(each.degrees()) + "°" : "")
              + " off, ";
      row.accept(error + "with the planned phases", each.phasesKept());
      row.accept(error + "with the phases found again", each.solvedAgain());
    }
    found
        .bits()
        .forEach(
            each ->
                row.accept(
                    FigureText.number(each.setting()) + "-bit phases on every surface",
                    each.sumRate()));
    found
        .estimation()
        .forEach(
            each ->
                row.accept(
                    "Estimation error at "
                        + Table.figure(Decibels.of(each.setting()), 0)
                        + " dB of each link's power",
                    each.sumRate()));
    html.heading("Sensitivity");
    html.paragraph(
        "Means of "
            + found.reference().count()
            + " trials, the same for every row"
            + (plan.isRandom() ? ", so the first row may differ from the first page" : "")
            + ". Mounting errors are random, with these standard deviations along each axis and angle."
            + (found.estimation().isEmpty()
                ? " The panels are too large to add an estimation error to every coefficient."
                : ""));
    html.table(new Table(List.of("Case", unit.heading("Sum rate"), "Share kept"), rows));
  }

  void clutter(ClutterSensitivity found) {
    html.heading("Furniture and people");
    html.paragraph(
        "A floor plan does not show what stands in the rooms. These rows add a loss along every path, and so show how far the answer rests on it. Each is a mean of "
            + AdviceText.count(found.cases().get(0).with().count(), "realization")
            + ". To find this building's own loss, calibrate it with a survey.");
    html.table(
        new Table(
            List.of(
                "Clutter loss (dB/m)", unit.heading("Sum rate"), unit.heading("With no surfaces")),
            found.cases().stream()
                .map(
                    each ->
                        List.of(
                            FigureText.number(each.dbPerMetre())
                                + (each.dbPerMetre() == plan.environment().clutterDbPerMetre()
                                    ? ", as planned"
                                    : ""),
                            unit.figure(each.with().mean()),
                            unit.figure(each.without().mean())))
                .toList()));
  }
}

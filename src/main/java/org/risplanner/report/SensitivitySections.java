package org.risplanner.report;

import java.util.ArrayList;
import java.util.List;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.sensitivity.ClutterSensitivity;
import org.risplanner.analysis.sensitivity.ImpairmentSensitivity;
import org.risplanner.math.Decibels;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.text.Columns;
import org.risplanner.report.text.RateUnit;
import org.risplanner.report.text.Table;

/** The report's sections on how far the rates rest on mounting, hardware and clutter. */
final class SensitivitySections {
  private record Case(String name, Estimate rate) {
    String shareOf(double reference) {
      return reference > 1e-6 ? Table.figure(100 * rate.mean() / reference, 1) + " %" : "–";
    }
  }

  private final ReportHtml html;
  private final Plan plan;
  private final RateUnit unit;

  SensitivitySections(Plan plan, ReportHtml html) {
    this.plan = plan;
    this.html = html;
    unit = new RateUnit(plan.radio());
  }

  void impairments(ImpairmentSensitivity found) {
    List<Case> cases = new ArrayList<>(List.of(new Case("As planned", found.reference())));
    for (ImpairmentSensitivity.Mounted each : found.mounting()) {
      String turned =
          plan.model().hasWalls() ? " and " + FigureText.number(each.degrees()) + "°" : "";
      String error =
          "Mounted " + FigureText.number(100 * each.metres()) + " cm" + turned + " off, ";
      cases.add(new Case(error + "with the planned phases", each.phasesKept()));
      cases.add(new Case(error + "with the phases found again", each.solvedAgain()));
    }
    for (ImpairmentSensitivity.Case each : found.bits()) {
      String bits = FigureText.number(each.setting());
      cases.add(new Case(bits + "-bit phases on every surface", each.sumRate()));
    }
    for (ImpairmentSensitivity.Case each : found.estimation()) {
      String db = Table.figure(Decibels.of(each.setting()), 0);
      cases.add(new Case("Estimation error at " + db + " dB of each link's power", each.sumRate()));
    }
    html.heading("Sensitivity");
    html.paragraph(
        "Means of "
            + found.reference().count()
            + " trials, the same for every row"
            + (plan.isRandom() ? ", so the first row may differ from the first page" : "")
            + ". Mounting errors are random, with these standard deviations along each axis and angle."
            + (plan.solver().solverKey().equals(Method.DUAL.key())
                ? ""
                : " Rows with the planned phases, and rows that the solver cannot take, have the precoder from dual.")
            + (found.estimation().isEmpty()
                ? " The panels are too large to add an estimation error to every coefficient."
                : ""));
    double reference = found.reference().mean();
    html.table(
        Columns.of(cases)
            .text("Case", Case::name)
            .text(unit.heading("Sum rate"), each -> unit.figure(each.rate().mean()))
            .text("Share kept", each -> each.shareOf(reference))
            .table());
  }

  void clutter(ClutterSensitivity found) {
    html.heading("Furniture and people");
    html.paragraph(
        "A floor plan does not show what stands in the rooms. These rows add a loss along every path, and so show how far the answer rests on it. Each is a mean of "
            + AdviceText.count(found.cases().get(0).with().count(), "realization")
            + ". To find this building's own loss, calibrate it with a survey.");
    double planned = plan.environment().clutterDbPerMetre();
    html.table(
        Columns.of(found.cases())
            .text(
                "Clutter loss (dB/m)",
                each ->
                    FigureText.number(each.dbPerMetre())
                        + (each.dbPerMetre() == planned ? ", as planned" : ""))
            .text(unit.heading("Sum rate"), each -> unit.figure(each.with().mean()))
            .text(unit.heading("With no surfaces"), each -> unit.figure(each.without().mean()))
            .table());
  }
}

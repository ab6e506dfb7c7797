package org.risplanner.report;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.budget.LinkBudget;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.analysis.study.Chart;
import org.risplanner.analysis.zones.CoverageTraining;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.Solution;
import org.risplanner.math.Decibels;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Control;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SurveyResult;
import org.risplanner.report.drawing.Figure;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.figures.CoverageFigure;
import org.risplanner.report.figures.DimensionLines;
import org.risplanner.report.figures.MountingFigure;
import org.risplanner.report.figures.PhaseFigure;
import org.risplanner.report.figures.PlanFigure;
import org.risplanner.report.text.AdviceTables;
import org.risplanner.report.text.BudgetTables;
import org.risplanner.report.text.CalibrationText;
import org.risplanner.report.text.ModelLimits;
import org.risplanner.report.text.MountingSheet;
import org.risplanner.report.text.ParameterTables;
import org.risplanner.report.text.SurfaceUse;
import org.risplanner.report.text.Version;
import org.risplanner.report.text.ZoneText;

/** A report's contents in order, the same for every medium. */
final class ReportSections {
  private static final int MOST_CURVES = 6;

  private final Report report;
  private final ReportHtml html;
  private final Plan plan;

  private final List<String> warnings;

  ReportSections(Report report, ReportHtml html) {
    this.report = report;
    this.html = html;
    plan = report.plan();

    warnings = FirstPage.warnings(report);
  }

  void write() {
    new FirstPage(report, html).write();
    site();
    coverage();
    Optional.ofNullable(plan.attachments().survey()).ifPresent(this::survey);
    new UserSection(report, html).write();
    if (!plan.layout().surfaces().isEmpty()) {
      installation();
    }
    budget();
    solution();
    html.heading("Alternatives");
    html.paragraph(
        AdviceTables.basis(plan.solver().objective())
            + " All have the same walls, users and realizations. The percentile is over all users and realizations."
            + AdviceTables.otherRemedies(plan));
    html.table(AdviceTables.comparison(report.comparison(), plan));
    SensitivitySections sensitivity = new SensitivitySections(plan, html);
    Optional.ofNullable(report.sensitivity()).ifPresent(sensitivity::impairments);
    Optional.ofNullable(report.clutter()).ifPresent(sensitivity::clutter);
    html.heading("Parameters");
    html.paragraph(
        "Made with "
            + Version.text()
            + ", and solved by "
            + report.evaluation().first().solution().solvedBy()
            + ". This file holds the plan: open it in the planner to restore it.");
    ParameterTables.of(
            plan.withSampling(
                sampling -> sampling.withRealizations(report.evaluation().averages().draws())))
        .forEach(html::table);
    html.heading("What the model leaves out");
    html.list(html.add("div"), ModelLimits.of(plan));
    if (warnings.size() > FirstPage.MOST_WARNINGS) {
      html.heading("All warnings");
      html.paragraph(warnings.get(0));
      warnings.stream().skip(1).forEach(html::prose);
    }
  }

  private void budget() {
    LinkBudget budget = report.budget();
    html.heading("Link budget");
    html.paragraph(
        ((budget.lines().isEmpty()
                    ? "No path reaches any user. "
                    : "The strongest routes to each user in the first realization, while it is served. The columns from Sent to Array gain add up to Received. ")
                + BudgetTables.silent(budget, plan))
            .strip());
    html.table(BudgetTables.paths(budget, plan));
    html.paragraph(BudgetTables.RECEPTIONS);
    html.table(BudgetTables.receptions(budget, plan));
    if (!budget.interference().isEmpty()) {
      html.paragraph(BudgetTables.INTERFERENCE);
      html.table(BudgetTables.interference(budget, plan));
    }
    if (!budget.legs().isEmpty()) {
      html.paragraph(
          "What the strongest propagation paths of each link meet. Walls are numbered as in the plan, and gains are between 0 dBi antennas.");
      html.table(BudgetTables.legs(budget, plan));
    }
  }

  private void site() {
    html.heading("The site");
    html.figure(
        PlanFigure.ofLayout(
            plan,
            DimensionLines.hops(report.evaluation()),
            !warnings.isEmpty()
                || report.title().length() + plan.attachments().cover().author().length() > 120),
        "Plan view");
    if (!plan.attachments().credit().isEmpty()) {
      html.prose(plan.attachments().credit());
    }
    List<String> notes =
        plan.attachments().cover().notes().lines().filter(line -> !line.isBlank()).toList();
    if (!notes.isEmpty()) {
      html.heading("Notes");
      notes.forEach(html::prose);
    }
    BufferedImage view = report.view();
    if (view != null) {
      html.heading("The scene");
      html.figure(Figure.of(view, 480, 265), "The scene");
    }
  }

  private void coverage() {
    html.heading("Coverage");
    FloorMap map = report.coverage();
    boolean zoned = plan.layout().hasRequirements();
    html.paragraph(
        "The SINR that the equipment gives "
            + FigureText.number(map.cells().area().min().z())
            + " m above the floor. "
            + ZoneText.control(plan)
            + (zoned
                ? " A zone is covered where it meets its requirement."
                : " A point is covered from "
                    + FigureText.number(CoverageQuantity.SINR.threshold(plan))
                    + " dB on."));
    CoverageFigure.beforeAndAfter(
            plan,
            report.comparison().entry(PlanComparison.Role.NO_SURFACES).orElseThrow(),
            report.comparison().entries().get(0))
        .forEach(figure -> html.figure(figure, "Coverage map"));
    ZoneCheck zones = report.verdict().with().zones();
    if (zones.zones().size() > FirstPage.MOST_ZONES) {
      html.table(ZoneText.table(zones, report.verdict().without().zones()));
    }
    if (zoned) {
      html.table(ZoneText.worstPlaces(zones, plan));
    }
    report.maps().forEach(this::map);
  }

  private void map(CoverageQuantity quantity, FloorMap map) {
    html.subheading(quantity.title());
    html.paragraph(
        quantity == CoverageQuantity.SERVER
            ? "Each point belongs to the base station with the strongest mean signal, surfaces included. The legend gives each one's share of the map."
            : "What one user alone can send to its base station with "
                + FigureText.number(plan.radio().userPowerDbm())
                + " dBm.");
    html.figure(CoverageFigure.inReport(plan, map, quantity), quantity.title());
  }

  private void installation() {
    html.heading("Installation");
    html.paragraph(
        "Positions are of each panel's centre, and signals pass the panels in this order. "
            + (plan.model().hasWalls()
                ? "Azimuth 0° faces +x and 90° faces +y; a positive tilt faces upward. On the mounting sheets, left and right are those of someone who faces the wall."
                : "Under the article's model, panels lie level."));
    html.table(AdviceTables.installation(plan));
    for (int l = 0; plan.model().hasWalls() && l < plan.layout().surfaces().size(); l++) {
      MountingSheet sheet = MountingSheet.of(plan, l);
      html.subheading("Mounting sheet: surface " + (l + 1));
      html.paragraph(sheet.place());
      if (sheet.wall().isEmpty()) {
        html.table(sheet.table());
      } else {
        html.tableInBlock(sheet.table());
        html.figure(MountingFigure.of(sheet), "The panel on its wall");
      }
    }
  }

  private void survey(SurveyResult survey) {
    html.heading("Survey");
    html.paragraph(
        CalibrationText.status(plan)
            + " "
            + CalibrationText.errors(survey)
            + CalibrationText.extraLosses(plan.environment()));
    CalibrationText.stations(survey).ifPresent(html::table);
    html.figure(PlanFigure.ofSurvey(plan, survey), "Survey points");
  }

  private void convergence(double[] trace) {
    html.heading("Convergence");
    boolean ofZones = CoverageTraining.applies(plan) && PhaseControl.needsTraining(plan);
    if (!ofZones
        && plan.layout().surfaces().stream().anyMatch(surface -> surface.hardware().bits() > 0)) {
      html.paragraph(
          "The solver works with continuous phases. The last points are their rounding to the hardware's states, and the search among those.");
    }
    html.chart(
        ofZones
            ? "The share of the points on which the setting is made"
            : PhaseControl.needsTraining(plan)
                ? "The mean over the realizations on which the phases are chosen"
                : "The solver's best start on the first realization",
        "Iteration",
        ofZones ? "Covered (%)" : "Objective (bit/s/Hz)",
        List.of(curve("Objective", trace.length, i -> Chart.Point.exact(i, trace[i]))));
  }

  private void solution() {
    Solution first = report.evaluation().first().solution();
    if (first.trace().length > 1) {
      convergence(first.trace());
    }
    band(first.rates());
    if (first.surfaces() > 0) {
      html.heading("Phases");
      html.paragraph(
          (plan.solver().phases() != null
                  ? "As given, for the first realization"
                  : plan.solver().control() == Control.FIXED
                      ? "The fixed setting"
                      : "For the first realization")
              + ", with each panel seen from the front.");
      html.figure(
          PhaseFigure.of(plan.layout().surfaces(), first, SurfaceUse.of(report.evaluation())),
          "Each surface's phases");
    }
  }

  private void band(Rates rates) {
    if (rates.subcarriers() > 1) {
      html.heading("Across the band");
      html.chart(
          "SINR on each subcarrier, in the first realization",
          BaseStations.several(plan.layout())
              ? "MHz from the centre of the user's channel"
              : "MHz from the carrier",
          "SINR (dB)",
          IntStream.range(0, Math.min(MOST_CURVES, rates.users()))
              .mapToObj(k -> curve("U" + (k + 1), rates.subcarriers(), c -> sinr(rates, k, c)))
              .toList());
    }
  }

  private Chart.Point sinr(Rates rates, int user, int subcarrier) {
    double offset = plan.radio().subcarrierHz(subcarrier) - plan.radio().frequencyHz();
    return Chart.Point.exact(
        offset / 1e6, Math.max(-20, Decibels.of(rates.sinr(user, subcarrier))));
  }

  private static Chart.Curve curve(String name, int points, IntFunction<Chart.Point> point) {
    return new Chart.Curve(name, IntStream.range(0, points).mapToObj(point).toList());
  }
}

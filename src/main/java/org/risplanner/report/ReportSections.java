package org.risplanner.report;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.montecarlo.BeamformingMethod;
import org.risplanner.analysis.study.Chart;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.Solution;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Control;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.SurveyResult;

/** A report's contents in order, the same for every medium. */
final class ReportSections {
  private static final int MOST_CURVES = 6;
  private static final int MOST_STEPS = 200;

  private final Report report;
  private final ReportHtml html;
  private final Plan plan;
  private final RateUnit unit;
  private final List<String> warnings;

  ReportSections(Report report, ReportHtml html) {
    this.report = report;
    this.html = html;
    plan = report.plan();
    unit = new RateUnit(plan.radio());
    warnings = FirstPage.warnings(report);
  }

  void write() {
    new FirstPage(report, html).write();
    site();
    html.heading("Coverage");
    html.paragraph(
        "The best SNR that a single user could get at each point, with the surfaces set for that point.");
    html.figure(
        PlanFigure.ofCoverage(
            plan, report.coverage(), CoverageQuantity.SNR, PlanComparison.COVERED_DB),
        "Coverage map");
    Optional.ofNullable(plan.attachments().survey()).ifPresent(this::survey);
    users();
    html.heading("Link budget");
    html.paragraph(
        report.budget().lines().isEmpty()
            ? "No path reaches any user."
            : "The strongest routes to each user in the first realization. The columns from Sent to Array gain add up to Received.");
    html.table(BudgetTables.paths(report.budget()));
    if (!report.budget().legs().isEmpty()) {
      html.paragraph(
          "What the strongest propagation paths of each link meet. Walls are numbered as in the plan, and gains are between 0 dBi antennas.");
      html.table(BudgetTables.legs(report.budget()));
    }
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
            + ". This file holds the plan: open it in the planner to restore it.");
    ParameterTables.of(plan).forEach(html::table);
    html.heading("What the model leaves out");
    html.list(html.add("div"), ModelLimits.of(plan));
    if (warnings.size() > FirstPage.MOST_WARNINGS) {
      html.heading("All warnings");
      html.paragraph(warnings.get(0));
      warnings.stream().skip(1).forEach(html::prose);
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
    if (!plan.layout().surfaces().isEmpty()) {
      html.heading("Installation");
      html.paragraph(
          "Positions are of each panel's centre, and signals pass the panels in this order. "
              + (plan.model().hasWalls()
                  ? "Azimuth 0° faces +x and 90° faces +y; a positive tilt faces upward."
                  : "Under the article's model, panels lie level."));
      html.table(AdviceTables.installation(plan));
    }
    BufferedImage view = report.view();
    if (view != null) {
      html.heading("The scene");
      html.figure(Figure.of(view, 480, 265), "The scene");
    }
  }

  private void survey(SurveyResult survey) {
    html.heading("Survey");
    html.paragraph(
        CalibrationText.status(plan)
            + " "
            + CalibrationText.errors(survey)
            + CalibrationText.extraLosses(plan.environment()));
    html.figure(PlanFigure.ofSurvey(plan, survey), "Survey points");
  }

  private void users() {
    Averages averages = report.evaluation().averages();
    boolean several = averages.draws() > 1;
    html.heading("Rates per user");
    html.paragraph(
        "In "
            + unit.name()
            + (several
                ? ", over "
                    + averages.draws()
                    + " realizations. A cluster's users stand somewhere else in each realization."
                    + " The SINR is averaged as a ratio, where strong realizations count for more."
                : ". There is one realization, and so no distribution."));
    List<String> header =
        new ArrayList<>(
            List.of("User", several ? "Mean rate" : "Rate", "SINR (dB)", "With no surfaces"));
    if (several) {
      header.addAll(List.of("5th percentile", "Median", "95th percentile"));
    }
    html.table(
        new Table(
            header,
            IntStream.range(0, averages.users())
                .mapToObj(
                    k -> {
                      double[] sorted = report.sortedRates(k);
                      return Stream.concat(
                              Stream.of(
                                  "U" + (k + 1),
                                  unit.figure(averages.userRate(k)),
                                  Table.isSignal(averages.userSinrDb(k))
                                      ? Table.figure(averages.userSinrDb(k), 1)
                                      : "no signal",
                                  unit.figure(report.budget().gains().get(k).without())),
                              Stream.of(0.05, 0.5, 0.95)
                                  .filter(share -> several)
                                  .map(share -> unit.figure(Vectors.quantile(sorted, share))))
                          .toList();
                    })
                .toList()));
    if (several) {
      List<Chart.Curve> curves =
          averages.users() > MOST_CURVES
              ? List.of(
                  distribution(
                      "All users",
                      IntStream.range(0, averages.users())
                          .mapToObj(report::sortedRates)
                          .flatMapToDouble(Arrays::stream)
                          .sorted()
                          .toArray()))
              : IntStream.range(0, averages.users())
                  .mapToObj(k -> distribution("User " + (k + 1), report.sortedRates(k)))
                  .toList();
      chart(
          averages.users() > MOST_CURVES
              ? "Distribution of the rate over all users and realizations"
              : "Distribution of the rate over the realizations",
          unit.heading("Rate"),
          "Share at or below (%)",
          curves);
    }
  }

  private Chart.Curve distribution(String name, double[] sorted) {
    int steps = Math.min(MOST_STEPS, sorted.length);
    return new Chart.Curve(
        name,
        IntStream.rangeClosed(1, steps)
            .map(i -> (int) ((long) i * sorted.length / steps))
            .mapToObj(
                count ->
                    Chart.Point.exact(unit.value(sorted[count - 1]), 100.0 * count / sorted.length))
            .toList());
  }

  private void solution() {
    Solution first = report.evaluation().first().solution();
    double[] trace = first.trace();
    html.heading("Convergence");
    if (plan.layout().surfaces().stream().anyMatch(surface -> surface.hardware().bits() > 0)) {
      html.paragraph(
          "The solver works with continuous phases. The drop near the end is their rounding to the hardware's states.");
    }
    chart(
        BeamformingMethod.needsTraining(plan)
            ? "The mean over the realizations on which the phases are chosen"
            : "The solver's best start on the first realization",
        "Iteration",
        "Objective (bit/s/Hz)",
        List.of(
            new Chart.Curve(
                "Objective",
                IntStream.range(0, trace.length)
                    .mapToObj(i -> Chart.Point.exact(i, trace[i]))
                    .toList())));
    band(first.rates());
    if (first.surfaces() > 0) {
      html.heading("Phases");
      html.paragraph(
          (plan.solver().control() == Control.FIXED
                  ? "The fixed setting"
                  : "For the first realization")
              + ", with each panel seen from the front.");
      html.figure(PhaseFigure.of(plan.layout().surfaces(), first), "Each surface's phases");
    }
  }

  private void band(Rates rates) {
    if (rates.subcarriers() > 1) {
      Radio radio = plan.radio();
      html.heading("Across the band");
      chart(
          "SINR on each subcarrier, in the first realization",
          "MHz from the carrier",
          "SINR (dB)",
          IntStream.range(0, Math.min(MOST_CURVES, rates.users()))
              .mapToObj(
                  k ->
                      new Chart.Curve(
                          "U" + (k + 1),
                          IntStream.range(0, rates.subcarriers())
                              .mapToObj(
                                  c ->
                                      Chart.Point.exact(
                                          (radio.subcarrierHz(c) - radio.frequencyHz()) / 1e6,
                                          Math.max(-20, Decibels.of(rates.sinr(k, c)))))
                              .toList()))
              .toList());
    }
  }

  private void chart(String title, String across, String up, List<Chart.Curve> curves) {
    html.figure(
        ChartFigure.of(
            new Chart(
                title,
                new Chart.Axis(across, false),
                new Chart.Axis(up, false),
                List.of(new Chart.Panel("", curves)))),
        title);
  }
}

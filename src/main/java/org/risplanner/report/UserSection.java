package org.risplanner.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Confidence;
import org.risplanner.analysis.study.Chart;
import org.risplanner.math.Vectors;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.Columns;
import org.risplanner.report.text.RateUnit;
import org.risplanner.report.text.StationText;
import org.risplanner.report.text.Table;

/** The report's table and chart of each user's rate. */
final class UserSection {
  private static final int MOST_CURVES = 6;
  private static final int MOST_STEPS = 200;

  private final Report report;
  private final ReportHtml html;
  private final Plan plan;
  private final RateUnit unit;

  UserSection(Report report, ReportHtml html) {
    this.report = report;
    this.html = html;
    plan = report.plan();
    unit = new RateUnit(plan.radio());
  }

  void write() {
    Averages averages = report.evaluation().averages();
    boolean several = averages.draws() > 1;
    boolean distributed = averages.draws() >= Confidence.FEWEST_FOR_PERCENTILES;
    html.heading("Rates per user");
    html.paragraph(
        "In "
            + unit.name()
            + (several
                ? ", over "
                    + averages.draws()
                    + " realizations."
                    + (plan.layout().wanderingUsers() > 0
                        ? " The users of a cluster or a zone stand somewhere else in each."
                        : "")
                    + (distributed
                        ? ""
                        : " That is too few for percentiles, which need "
                            + Confidence.FEWEST_FOR_PERCENTILES
                            + ".")
                    + " The SINR is averaged as a ratio, where strong realizations count for more."
                : ". There is one realization, and so no distribution.")
            + (report.evaluation().first().solution().rates().turns() > 1
                ? " The users take turns, and each SINR is that during the user's own."
                : ""));
    Columns<Integer> columns =
        Columns.ofIndices(averages.users())
            .numbered("User", "U")
            .text(several ? "Mean rate" : "Rate", k -> unit.figure(averages.userRate(k)))
            .text("SINR (dB)", k -> sinr(averages.userSinrDb(k)))
            .text("With no surfaces", k -> unit.figure(report.budget().gains().get(k).without()))
            .textIf(
                BaseStations.several(plan.layout()),
                plan.layout().wanderingUsers() > 0 && several ? "First served by" : "Base station",
                k ->
                    StationText.label(plan.layout(), report.budget().receptions().get(k).station()))
            .text("Service", k -> averages.serviceLevel(k, plan.solver()).words());
    List<double[]> sorted =
        IntStream.range(0, averages.users()).mapToObj(averages::sortedRates).toList();
    if (distributed) {
      columns
          .text("5th percentile", k -> unit.figure(Vectors.quantile(sorted.get(k), 0.05)))
          .text("Median", k -> unit.figure(Vectors.quantile(sorted.get(k), 0.5)))
          .text("95th percentile", k -> unit.figure(Vectors.quantile(sorted.get(k), 0.95)));
    }
    html.table(columns.table());
    if (distributed) {
      chart(sorted);
    }
  }

  private static String sinr(double db) {
    return Table.isSignal(db) ? Table.figure(db, 1) : "no signal";
  }

  private void chart(List<double[]> sorted) {
    boolean pooled = sorted.size() > MOST_CURVES;
    List<Chart.Curve> curves = new ArrayList<>();
    if (pooled) {
      curves.add(
          distribution(
              "All users", sorted.stream().flatMapToDouble(Arrays::stream).sorted().toArray()));
    } else {
      sorted.forEach(rates -> curves.add(distribution("User " + (curves.size() + 1), rates)));
    }
    String over = pooled ? "all users and realizations" : "the realizations";
    html.chart(
        "Distribution of the rate over " + over,
        unit.heading("Rate"),
        "Share at or below (%)",
        curves);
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
}

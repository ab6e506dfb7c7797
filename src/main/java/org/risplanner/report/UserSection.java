package org.risplanner.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.study.Chart;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.RateUnit;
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
            List.of(
                "User",
                several ? "Mean rate" : "Rate",
                "SINR (dB)",
                "With no surfaces",
                "Service"));
    if (several) {
      header.addAll(List.of("5th percentile", "Median", "95th percentile"));
    }
    html.table(
        new Table(
            header,
            IntStream.range(0, averages.users())
                .mapToObj(
                    k -> {
                      double[] sorted = averages.sortedRates(k);
                      return Stream.concat(
                              Stream.of(
                                  "U" + (k + 1),
                                  unit.figure(averages.userRate(k)),
                                  Table.isSignal(averages.userSinrDb(k))
                                      ? Table.figure(averages.userSinrDb(k), 1)
                                      : "no signal",
                                  unit.figure(report.budget().gains().get(k).without()),
                                  averages.serviceLevel(k, plan.solver()).words()),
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
                          .mapToObj(averages::sortedRates)
                          .flatMapToDouble(Arrays::stream)
                          .sorted()
                          .toArray()))
              : IntStream.range(0, averages.users())
                  .mapToObj(k -> distribution("User " + (k + 1), averages.sortedRates(k)))
                  .toList();
      html.chart(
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
}

package org.risplanner.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Throughput;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.text.CalibrationText;
import org.risplanner.report.text.RateUnit;
import org.risplanner.report.text.Table;
import org.risplanner.report.text.VerdictText;

/** The page that answers the question. */
final class FirstPage {
  static final int MOST_WARNINGS = 4;

  private final Report report;
  private final ReportHtml html;
  private final Plan plan;
  private final RateUnit unit;
  private final Averages averages;

  FirstPage(Report report, ReportHtml html) {
    this.report = report;
    this.html = html;
    plan = report.plan();
    unit = new RateUnit(plan.radio());
    averages = report.evaluation().averages();
  }

  void write() {
    String author = plan.attachments().cover().author();
    html.text(
        html.add("h1").addClass(report.title().length() > 70 ? "long" : "short"), report.title());
    html.text(
        html.add("p").addClass("muted"),
        (report.title().equals(Report.UNTITLED) ? "" : Report.UNTITLED + "  ·  ")
            + (author.isBlank() ? "" : author + "  ·  ")
            + report.date());
    Element cards = html.add("table").addClass("cards").appendElement("tr");
    Estimate rate = averages.sumRate();
    card(
        cards,
        "Sum rate",
        unit.figure(rate.mean()),
        unit.name()
            + (rate.halfWidth().isPresent()
                ? ", ± " + unit.figure(rate.halfWidth().getAsDouble())
                : ""));
    gain(cards, "Over no surfaces", PlanComparison.Role.NO_SURFACES);
    gain(cards, "Over one surface", PlanComparison.Role.BEST_SINGLE);
    int worst =
        IntStream.range(0, averages.users())
            .boxed()
            .min(Comparator.comparingDouble(averages::userRate))
            .orElseThrow();
    boolean nothing = ServiceLevel.isNothing(averages.userRate(worst));
    card(
        cards,
        "Worst user",
        nothing ? "No service" : unit.figure(averages.userRate(worst)),
        (nothing ? "" : unit.name() + ", ") + "user " + (worst + 1));
    html.text(html.add("p").appendElement("b"), VerdictText.of(report.verdict(), plan));
    html.paragraph(
        site()
            + " "
            + service()
            + (plan.model().isTraced() && !plan.activeWalls().isEmpty()
                ? " " + CalibrationText.status(plan)
                : ""));
    html.paragraph(
        "The sum rate is "
            + RateUnit.SPECTRAL.figure(rate)
            + " bit/s/Hz"
            + (rate.count() > 1
                ? ": the mean of " + rate.count() + " realizations, with its 95 % interval. "
                : plan.isRandom()
                    ? ", from a single realization and so with no interval. "
                    : ". Nothing in this plan is random, so it has no interval. ")
            + (plan.solver().throughput() == Throughput.SHANNON
                ? "At practical throughput it would be "
                    + RateUnit.SPECTRAL.figure(averages.sumRate(Throughput.PRACTICAL))
                : "At Shannon's limit it would be "
                    + RateUnit.SPECTRAL.figure(averages.sumRate(Throughput.SHANNON)))
            + ". "
            + "A single user has an SNR of "
            + FigureText.number(PlanComparison.COVERED_DB)
            + " dB or more on "
            + Table.figure(100 * report.coverage().shareAbove(PlanComparison.COVERED_DB), 1)
            + " % of the area"
            + (PhaseControl.needsTraining(plan)
                ? ", if the surfaces are set for its position."
                : ".")
            + (report.comparison().entry(PlanComparison.Role.BEST_SINGLE).isPresent()
                ? " “One surface” is the best single panel found with as many elements in all."
                : ""));
    writeWarnings();
  }

  private void writeWarnings() {
    List<String> warnings = warnings(report);
    if (warnings.isEmpty()) {
      html.paragraph("There are no warnings.");
    } else {
      Element box = html.add("div").addClass("warnings");
      box.appendElement("b")
          .text(
              warnings.size() > MOST_WARNINGS
                  ? "Warnings (all " + warnings.size() + " are listed at the end)"
                  : "Warnings");
      html.list(box, warnings.stream().limit(MOST_WARNINGS).toList());
    }
  }

  static List<String> warnings(Report report) {
    Averages averages = report.evaluation().averages();
    List<Integer> unserved =
        IntStream.range(0, averages.users())
            .filter(k -> averages.unservedShare(k) >= 0.05)
            .map(k -> k + 1)
            .boxed()
            .toList();
    List<String> warnings = new ArrayList<>(report.evaluation().first().warnings());
    warnings.addAll(Coverage.warnings(report.plan(), CoverageQuantity.SNR, report.coverage()));
    if (!unserved.isEmpty()) {
      warnings.add(
          0,
          (unserved.size() == 1
                  ? "User " + unserved.get(0) + " gets"
                  : unserved.size() + " of the " + averages.users() + " users get")
              + (report.plan().solver().targetRate() > 0
                  ? " less than the target"
                  : " next to nothing")
              + (averages.draws() > 1 ? " in at least one realization in twenty." : "."));
    }
    return warnings;
  }

  private String service() {
    int users = averages.users();
    StringBuilder text =
        new StringBuilder(
            "It is solved for the "
                + AdviceText.objective(plan.solver().objective())
                + ". "
                + target()
                + " Users served: "
                + AdviceText.served(averages.usersServed(), users));
    report
        .comparison()
        .entry(PlanComparison.Role.NO_SURFACES)
        .ifPresent(
            entry ->
                text.append("; with no surfaces ")
                    .append(AdviceText.served(entry.served(), users)));
    report
        .comparison()
        .entry(PlanComparison.Role.BEST_SINGLE)
        .ifPresent(
            entry ->
                text.append("; with one surface ")
                    .append(AdviceText.served(entry.served(), users)));
    return text + ".";
  }

  private String target() {
    double rate = plan.solver().targetRate();
    return rate > 0
        ? "The target is " + unit.text(rate) + " for each user."
        : "No target rate is set.";
  }

  private String site() {
    Layout layout = plan.layout();
    return "A base station with "
        + AdviceText.count(layout.baseStation().antennas(), "antenna")
        + " and "
        + FigureText.number(layout.baseStation().powerDbm())
        + " dBm at "
        + FigureText.number(plan.radio().frequencyHz() / 1e9)
        + " GHz serves "
        + AdviceText.count(layout.userCount(), "user")
        + (layout.surfaces().isEmpty()
            ? " with no surfaces"
            : " with "
                + AdviceText.count(layout.surfaces().size(), "surface")
                + " of "
                + AdviceText.count(layout.totalElements(), "element")
                + " in all")
        + (plan.activeWalls().isEmpty()
            ? ", in open space."
            : ", on a site with " + AdviceText.count(plan.activeWalls().size(), "wall") + ".");
  }

  private void gain(Element cards, String name, PlanComparison.Role role) {
    report
        .comparison()
        .entry(role)
        .ifPresentOrElse(
            entry -> {
              double base = entry.sumRate().mean();
              double gain = averages.sumRate().mean() - base;
              card(
                  cards,
                  name,
                  (gain > 0 ? "+" : "") + unit.figure(gain),
                  unit.name()
                      + (base > 0.01 ? ", from " + unit.figure(base) : ", from nothing")
                      + (Math.abs(entry.served() - averages.usersServed()) < 0.5
                              || averages.users() == 1
                          ? ""
                          : " for "
                              + AdviceText.served(entry.served(), averages.users())
                              + " users"));
            },
            () -> card(cards, name, "–", "does not apply"));
  }

  private void card(Element cards, String name, String value, String note) {
    Element card = cards.appendElement("td");
    html.text(card.appendElement("div"), name);
    html.text(card.appendElement("div").addClass("value"), value);
    html.text(card.appendElement("div").addClass("muted"), note);
  }
}

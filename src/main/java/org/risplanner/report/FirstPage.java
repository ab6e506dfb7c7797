package org.risplanner.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Confidence;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.zones.CoverageTraining;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.io.files.NameSuggestions;
import org.risplanner.math.Estimate;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Throughput;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.text.CalibrationText;
import org.risplanner.report.text.RateUnit;
import org.risplanner.report.text.StationText;
import org.risplanner.report.text.VerdictText;
import org.risplanner.report.text.ZoneText;

/** The page that answers the question. */
final class FirstPage {
  static final int MOST_WARNINGS = 4;

  /** With more, their table is left to the section on coverage. */
  static final int MOST_ZONES = 3;

  private static final int MOST_NAMES = 3;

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
    ZoneCheck zones = report.verdict().with().zones();
    if (plan.layout().hasRequirements()) {
      card(
          cards,
          "Zones",
          zones.passes() ? "Pass" : "Fail",
          zones.passing() + " of " + zones.zones().size() + " pass");
    }
    Estimate rate = averages.sumRate();
    OptionalDouble half = rate.halfWidth();
    String interval = half.isPresent() ? ", ± " + unit.figure(half.getAsDouble()) : "";
    card(
        cards,
        "Sum rate",
        unit.figure(rate.mean()),
        unit.name() + interval + (Confidence.isKnown(rate) ? "" : ": not yet known"));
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
    boolean tracesWalls = plan.model().isTraced() && !plan.activeWalls().isEmpty();
    html.paragraph(
        site() + " " + service() + (tracesWalls ? " " + CalibrationText.status(plan) : ""));
    html.paragraph(sumRate(rate) + " " + coverage());
    if (plan.layout().hasRequirements() && zones.zones().size() <= MOST_ZONES) {
      html.table(ZoneText.table(zones, report.verdict().without().zones()));
    }
    writeWarnings();
  }

  private String sumRate(Estimate rate) {
    Throughput other =
        plan.solver().throughput() == Throughput.SHANNON
            ? Throughput.PRACTICAL
            : Throughput.SHANNON;
    return AdviceText.format(
        "The sum rate is %s bit/s/Hz%s. At %s it would be %s.",
        RateUnit.SPECTRAL.figure(rate),
        rate.count() > 1
            ? ": the mean of " + rate.count() + " realizations, with its 95 % interval"
            : plan.isRandom()
                ? ", from a single realization and so with no interval"
                : ". Nothing in this plan is random, so it has no interval",
        AdviceText.throughput(other),
        RateUnit.SPECTRAL.figure(averages.sumRate(other)));
  }

  private String coverage() {
    double threshold = CoverageQuantity.SINR.threshold(plan);
    return (plan.layout().hasRequirements()
            ? "A zone is checked for one user alone. The sum rate is for all users at once, who share the power and may not all be served. "
            : "A single user has an SINR of "
                + FigureText.number(threshold)
                + " dB or more on "
                + AdviceText.percent(report.coverage().shareAbove(threshold))
                + " of the area. ")
        + (report.comparison().entry(PlanComparison.Role.BEST_SINGLE).isPresent()
            ? "“One surface” is the best single panel found with as many elements in all."
            : "");
  }

  private void writeWarnings() {
    List<String> warnings = warnings(report);
    if (warnings.isEmpty()) {
      html.paragraph("There are no warnings.");
    } else {
      Element box = html.add("div").addClass("warnings");
      String more = " (all " + warnings.size() + " are listed at the end)";
      box.appendElement("b").text("Warnings" + (warnings.size() > MOST_WARNINGS ? more : ""));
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
    warnings.addAll(Coverage.warnings(report.plan(), CoverageQuantity.SINR, report.coverage()));
    if (!Confidence.doubt(averages).isEmpty()) {
      warnings.add(0, Confidence.doubt(averages));
    }
    if (!unserved.isEmpty()) {
      String some = unserved.size() + " of the " + averages.users() + " users get ";
      String who = unserved.size() == 1 ? "User " + unserved.get(0) + " gets " : some;
      String what =
          report.plan().solver().targetRate() > 0 ? "less than the target" : "next to nothing";
      String when = averages.draws() > 1 ? " in at least one realization in twenty." : ".";
      warnings.add(0, who + what + when);
    }
    return warnings;
  }

  private String service() {
    double rate = plan.solver().targetRate();
    return AdviceText.format(
        "It is solved for the %s%s. %s Users served: %s%s%s.",
        CoverageTraining.applies(plan) ? "coverage of its zones, and then the " : "",
        AdviceText.objective(plan.solver().objective()),
        rate > 0
            ? "The target is " + unit.text(rate) + " for each user."
            : "No target rate is set.",
        served(averages.usersServed()),
        served("; with no surfaces ", PlanComparison.Role.NO_SURFACES),
        served("; with one surface ", PlanComparison.Role.BEST_SINGLE));
  }

  private String served(String words, PlanComparison.Role role) {
    return report.comparison().entry(role).map(entry -> words + served(entry.served())).orElse("");
  }

  private String served(double users) {
    return AdviceText.served(users, averages.users());
  }

  private String site() {
    Layout layout = plan.layout();
    String surfaces = AdviceText.count(layout.surfaces().size(), "surface");
    String elements = AdviceText.count(layout.totalElements(), "element");
    String walls = AdviceText.count(plan.activeWalls().size(), "wall");
    return AdviceText.format(
        "%s %s with %s, %s.%s",
        stations(),
        AdviceText.count(layout.userCount(), "user"),
        layout.surfaces().isEmpty() ? "no surfaces" : surfaces + " of " + elements + " in all",
        plan.activeWalls().isEmpty() ? "in open space" : "on a site with " + walls,
        switchedOff());
  }

  /** The subject and the verb of the sentence on the site. */
  private String stations() {
    List<BaseStation> on = BaseStations.on(plan.layout());
    String antennas = AdviceText.count(BaseStations.antennas(plan.layout()), "antenna");
    if (on.size() == 1) {
      return AdviceText.format(
          "A base station with %s and %s dBm at %s GHz serves",
          antennas,
          FigureText.number(on.get(0).powerDbm()),
          FigureText.number(BaseStations.frequencyHz(on.get(0), plan.radio()) / 1e9));
    }
    DoubleSummaryStatistics gigahertz =
        on.stream()
            .mapToDouble(station -> BaseStations.frequencyHz(station, plan.radio()) / 1e9)
            .summaryStatistics();
    int channels = BaseStations.channels(plan.layout(), plan.radio());
    return AdviceText.format(
        "%d base stations with %s in all, %s %s GHz and with %s, serve",
        on.size(),
        antennas,
        channels == 1
            ? "at"
            : "on " + channels + " channels from " + FigureText.number(gigahertz.getMin()) + " to",
        FigureText.number(gigahertz.getMax()),
        switch (plan.solver().cooperation()) {
          case NONE -> "no cooperation";
          case COORDINATED -> "coordinated beams";
          case JOINT -> "joint transmission";
        });
  }

  private String switchedOff() {
    Layout layout = plan.layout();
    List<String> off =
        IntStream.range(0, layout.baseStations().size())
            .filter(b -> !layout.baseStations().get(b).enabled())
            .mapToObj(b -> StationText.label(layout, b))
            .toList();
    return off.isEmpty()
        ? ""
        : " "
            + NameSuggestions.firstOf(off, MOST_NAMES)
            + (off.size() == 1 ? " is" : " are")
            + " switched off.";
  }

  private void gain(Element cards, String name, PlanComparison.Role role) {
    PlanComparison.Entry entry = report.comparison().entry(role).orElse(null);
    if (entry == null) {
      card(cards, name, "–", "does not apply");
      return;
    }
    double base = entry.sumRate().mean();
    double gain = averages.sumRate().mean() - base;
    String note = unit.name() + ", from " + (base > 0.01 ? unit.figure(base) : "nothing");
    if (Math.abs(entry.served() - averages.usersServed()) >= 0.5
        && averages.users() != 1
        && base > 0.01) {
      note += " for " + served(entry.served()) + " users";
    }
    card(cards, name, (gain > 0 ? "+" : "") + unit.figure(gain), note);
  }

  private void card(Element cards, String name, String value, String note) {
    Element card = cards.appendElement("td");
    html.text(card.appendElement("div"), name);
    html.text(card.appendElement("div").addClass("value"), value);
    html.text(card.appendElement("div").addClass("muted"), note);
  }
}

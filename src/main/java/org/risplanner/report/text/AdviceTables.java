package org.risplanner.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.advisor.Proposal;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.advisor.sizing.RateTarget;
import org.risplanner.advisor.sizing.Sizing;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Confidence;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Prices;
import org.risplanner.plan.Surface;
import org.risplanner.report.drawing.FigureText;

/** The advisor's answers as tables and sentences. */
public final class AdviceTables {
  private AdviceTables() {}

  public static Table comparison(PlanComparison comparison, Plan plan) {
    RateUnit unit = new RateUnit(plan.radio());
    Prices prices = plan.attachments().prices();
    boolean zoned = plan.layout().hasRequirements();
    String area =
        zoned
            ? "Zones' area covered"
            : "Area with SINR ≥ "
                + FigureText.number(CoverageQuantity.SINR.threshold(plan))
                + " dB";
    Columns<PlanComparison.Entry> columns =
        Columns.of(comparison.entries())
            .text("Alternative", entry -> entry.equipment().name())
            .text(
                unit.heading("Sum rate"),
                entry ->
                    unit.figure(entry.sumRate())
                        + (Confidence.isKnown(entry.sumRate()) ? "" : " (not yet known)"))
            .text("Users served", entry -> AdviceText.served(entry.served(), comparison.users()));
    if (comparison.objective().isFair()) {
      columns.text(
          unit.heading(name(comparison.objective())), entry -> unit.figure(entry.objectiveValue()));
    }
    columns
        .text(
            unit.heading("5th-percentile user"),
            entry ->
                !plan.isRandom()
                        || comparison.entries().get(0).sumRate().count() * comparison.users()
                            >= Confidence.FEWEST_FOR_PERCENTILES
                    ? unit.figure(entry.lowRate())
                    : "too few realizations")
        .text(area, entry -> AdviceText.percent(entry.covered()));
    if (zoned) {
      columns.text(
          "Zones that pass",
          entry -> entry.zones().passing() + " of " + entry.zones().zones().size());
    }
    if (plan.layout().baseStations().size() > 1) {
      columns.text("Base stations", PlanComparison.Entry::baseStations);
    }
    columns
        .text("Panels", entry -> entry.equipment().surfaces().size())
        .text("Elements", PlanComparison.Entry::elements);
    if (!prices.equals(Prices.NONE)) {
      columns.figure("Cost", 0, entry -> entry.cost(plan));
    }
    return columns.table();
  }

  /** What every row of a comparison was solved for. */
  public static String basis(Objective objective) {
    return "Every row is solved for the "
        + (objective == Objective.COVERAGE ? "coverage of the zones, and then the " : "")
        + AdviceText.objective(objective)
        + (!objective.isFair() ? "." : " of the users in reach.");
  }

  /** What the alternatives that have no surfaces assume; empty if the plan has none of them. */
  public static String otherRemedies(Plan plan) {
    return !PlanComparison.hasOtherRemedies(plan)
        ? ""
        : " Plates are as large as the surfaces. Base stations keep their height. A further one is like its nearest, with its own power, on the best channel.";
  }

  private static String name(Objective objective) {
    String words = AdviceText.objective(objective);
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** Where each surface goes, for the installer. */
  public static Table installation(Plan plan) {
    boolean onSite = plan.model().hasWalls();
    return Columns.of(plan.layout().surfaces())
        .numbered("Surface", "S")
        .figure("x (m)", 2, panel -> panel.position().x())
        .figure("y (m)", 2, panel -> panel.position().y())
        .figure("Height (m)", 2, panel -> panel.position().z())
        .text("Azimuth (°)", panel -> onSite ? Table.figure(panel.mounting().azimuthDeg(), 1) : "–")
        .text("Tilt (°)", panel -> onSite ? Table.figure(panel.mounting().tiltDeg(), 1) : "level")
        .text("Size (cm)", panel -> MountingSheet.size(plan, panel).replace(" cm", ""))
        .text("Cells", panel -> cells(panel.grid()))
        .text(
            "Bits", panel -> panel.hardware().bits() == 0 ? "continuous" : panel.hardware().bits())
        .table();
  }

  /** The figures before and after, and the notes, a line each. */
  public static String verdict(Proposal proposal) {
    RateUnit unit = RateUnit.SPECTRAL;
    int users = proposal.plan().layout().userCount();
    String figures =
        name(proposal.plan().solver().objective()) + " " + unit.figure(proposal.before());
    String served = "Users served: " + AdviceText.served(proposal.servedBefore(), users);
    if (proposal.changesAnything()) {
      String change = (proposal.change().mean() > 0 ? "+" : "") + unit.figure(proposal.change());
      figures += " → " + unit.figure(proposal.after()) + " bit/s/Hz (" + change + ")";
      served += " → " + AdviceText.served(proposal.servedAfter(), users);
    } else {
      figures += " bit/s/Hz";
    }
    int count = proposal.before().count();
    figures += count > 1 ? ", on " + count + " fresh realizations." : ".";
    Stream<String> rates = Stream.of(figures, served + ".");
    Stream<String> notes = proposal.notes().stream();
    // The notes then hold the answer, which is about the zones.
    return (proposal.plan().layout().hasRequirements()
            ? Stream.concat(notes, rates)
            : Stream.concat(rates, notes))
        .collect(Collectors.joining("\n"));
  }

  /** Each panel's cells and size, a line each. */
  public static String panels(Plan plan) {
    List<String> lines = new ArrayList<>();
    for (Surface panel : plan.layout().surfaces()) {
      String size = MountingSheet.size(plan, panel);
      lines.add("Surface " + (lines.size() + 1) + ": " + cells(panel.grid()) + " cells, " + size);
    }
    return String.join("\n", lines);
  }

  private static String cells(Grid grid) {
    return grid.columns()
        + " × "
        + grid.usedRows()
        + (grid.elements() == grid.columns() * grid.usedRows()
            ? ""
            : " (" + grid.elements() + " fitted)");
  }

  /**
   * Each user's mean rate in some plans of one site. An empty list stands for a plan with no link.
   */
  public static Table users(Plan site, List<String> names, List<List<Double>> rates) {
    RateUnit unit = new RateUnit(site.radio());
    Columns<Integer> columns =
        Columns.ofIndices(site.layout().userCount()).numbered(unit.name(), "User ");
    String none = ServiceLevel.NO_SERVICE.words();
    for (int i = 0; i < names.size(); i++) {
      List<Double> each = rates.get(i);
      columns.text(
          names.get(i),
          k ->
              each.isEmpty() || ServiceLevel.isNothing(each.get(k))
                  ? none
                  : unit.figure(each.get(k)));
    }
    return columns.table();
  }

  public static String verdict(Sizing sizing, RateTarget target, Plan given) {
    Layout layout = sizing.plan().layout();
    int count = layout.surfaces().size();
    String panels = layout.totalElements() + " elements on " + AdviceText.count(count, "panel");
    String area = FigureText.number(100 * target.areaShare()) + " % of the area";
    String rate =
        new RateUnit(sizing.plan().radio())
            .text(sizing.confirmed() == null ? sizing.achieved() : target.rate());
    return AdviceText.format(
        "With %s, %s.%s%s%s",
        count == 0 ? "no surfaces at all" : panels,
        target.ofZones()
            ? "every zone passes, with " + target.words(sizing.achieved())
            : (target.isArea() ? area + " gives a single user" : "every user gets")
                + " at least "
                + rate,
        sizing.confirmed() == null
            ? ""
            : " On "
                + sizing.confirmed().count()
                + " fresh realizations the worst user gets "
                + new RateUnit(sizing.plan().radio()).figure(sizing.confirmed())
                + ".",
        !target.isArea()
            ? " For that, the sized plan uses the max–min objective with equal weights."
            : PhaseControl.needsTraining(sizing.plan())
                ? " Its setting is made with the objective coverage."
                : "",
        sizing.brokenRule(given).map(rule -> "\nThe sized plan breaks a rule. " + rule).orElse(""));
  }
}

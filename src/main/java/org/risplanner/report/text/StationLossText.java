package org.risplanner.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.Proposal;
import org.risplanner.advisor.comparison.StationLoss;
import org.risplanner.advisor.comparison.Verdict;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.task.Task;

/**
 * Whether the surfaces make up for a base station that is switched off, and which one they can
 * replace.
 */
public final class StationLossText {
  private StationLossText() {}

  /**
   * A line on the plan that the advisor proposes. Empty if no base station is switched off, and
   * after a stop.
   */
  public static String ofProposal(Proposal proposal, Task task) {
    Plan plan = proposal.plan();
    return task.stopped()
        ? ""
        : StationLoss.ofOutage(plan, task.quiet().stoppedBy(() -> false))
            .map(loss -> outage(loss, plan) + "\n")
            .orElse("");
  }

  /** Empty if none is switched off. */
  public static String outage(@Nullable StationLoss loss, Plan plan) {
    if (loss == null) {
      return "";
    }
    boolean one = loss.stations().size() == 1;
    boolean surfaces = !plan.layout().surfaces().isEmpty();
    String them = one ? "it" : "them";
    String is = one ? " is " : " are ";
    String off = loss.names(plan.layout()) + ", which" + is + "switched off.";
    String opening =
        switch (loss.outcome(plan)) {
          case NOT_NEEDED ->
              subject(loss, plan)
                  + is
                  + "switched off, and"
                  + is
                  + "not needed even without surfaces.";
          case REPLACED -> "The surfaces make up for " + off;
          case NOT_KNOWN ->
              "The realizations are too few to tell whether the "
                  + (surfaces ? "surfaces make up for " : "plan needs ")
                  + off;
          case NEEDED ->
              surfaces
                  ? "The surfaces do not make up for " + off
                  : subject(loss, plan)
                      + is
                      + "switched off, and no surfaces make up for "
                      + them
                      + " yet.";
        };
    return opening
        + " With "
        + them
        + (surfaces ? " and no surfaces, " : ", ")
        + state(loss.whole(), loss, plan)
        + ". Without "
        + them
        + ", that is "
        + figure(loss.bare(), loss, plan)
        + (surfaces
            ? " with no surfaces and " + figure(loss.with(), loss, plan) + " with the surfaces."
            : ".")
        + (loss.outcome(plan) == StationLoss.Outcome.REPLACED ? lossless(plan) : "")
        + interference(loss, plan);
  }

  /** A claim that a panel can stand in for a base station often fails once the panel has a loss. */
  private static String lossless(Plan plan) {
    return plan.layout().surfaces().stream()
            .map(Surface::hardware)
            .anyMatch(panel -> !panel.isPlate() && panel.lossDb() == 0 && panel.element() == null)
        ? " That assumes lossless panels. Real ones lose 5 to 8 dB, so enter their loss before you decide."
        : "";
  }

  /** Empty unless several are on. */
  public static String replacement(Verdict verdict, Plan plan) {
    List<StationLoss> all = verdict.removals();
    if (all.isEmpty()) {
      return "";
    }
    int on = BaseStations.on(plan.layout()).size();
    List<StationLoss> replaced = those(all, StationLoss.Outcome.REPLACED, plan);
    List<StationLoss> needless = those(all, StationLoss.Outcome.NOT_NEEDED, plan);
    List<String> sentences = new ArrayList<>();
    if (!replaced.isEmpty()) {
      StationLoss best = replaced.get(0);
      sentences.add(
          "The surfaces can "
              + (verdict.outage() != null
                      && verdict.outage().outcome(plan) == StationLoss.Outcome.REPLACED
                  ? "also "
                  : "")
              + "replace "
              + best.names(plan.layout())
              + ": without it, "
              + against(best, verdict, plan)
              + instead(replaced, plan)
              + (verdict.outage() == null
                      || verdict.outage().outcome(plan) != StationLoss.Outcome.REPLACED
                  ? lossless(plan)
                  : ""));
    }
    if (!needless.isEmpty()) {
      sentences.add(
          subject(needless.get(0), plan)
              + " is not needed even without surfaces."
              + instead(needless, plan));
    }
    if (sentences.isEmpty()) {
      StationLoss best = all.get(0);
      String name = best.names(plan.layout());
      sentences.add(
          (best.outcome(plan) == StationLoss.Outcome.NOT_KNOWN
                  ? "The realizations are too few to tell whether the plan needs "
                      + name
                      + ": without it, "
                  : "Of the "
                      + on
                      + " base stations"
                      + (verdict.outage() == null ? "" : " that are on")
                      + ", none can be "
                      + (plan.layout().surfaces().isEmpty() ? "spared" : "replaced")
                      + ": without "
                      + name
                      + ", which is missed least, ")
              + against(best, verdict, plan));
    }
    if (all.size() < on) {
      sentences.add(
          "Link budgets picked "
              + all.size()
              + " of the "
              + on
              + " base stations to check in full.");
    }
    return String.join(" ", sentences)
        + (verdict.outage() == null ? interference(all.get(0), plan) : "");
  }

  /**
   * A network that fails by its own interference may gain from losing a base station, which says
   * little about that one.
   */
  private static String interference(StationLoss loss, Plan plan) {
    double lostDb =
        loss.whole().zones().zones().stream()
            .filter(zone -> !zone.passes())
            .mapToDouble(ZoneResult::interferenceDb)
            .max()
            .orElse(0);
    return lostDb < ZoneResult.INTERFERED_DB || loss.outcome(plan) == StationLoss.Outcome.NEEDED
        ? ""
        : AdviceText.format(
            " With all on, interference takes %.0f dB of the margin, so assign channels before you decide.",
            lostDb);
  }

  private static List<StationLoss> those(
      List<StationLoss> all, StationLoss.Outcome outcome, Plan plan) {
    return all.stream().filter(loss -> loss.outcome(plan) == outcome).toList();
  }

  /** Each was checked alone, so they cannot all go. */
  private static String instead(List<StationLoss> alike, Plan plan) {
    return alike.size() < 2
        ? ""
        : alike.stream()
            .skip(1)
            .map(loss -> loss.names(plan.layout()))
            .collect(Collectors.joining(" or ", " The same holds for ", " instead."));
  }

  private static String against(StationLoss loss, Verdict verdict, Plan plan) {
    boolean asNow =
        verdict.outage() != null
            && verdict.outage().outcome(plan) == StationLoss.Outcome.NOT_NEEDED;
    return state(loss.with(), loss, plan)
        + ", against "
        + figure(loss.whole(), loss, plan)
        + (asNow ? " with it" : " with all on")
        + (plan.layout().surfaces().isEmpty() ? "." : " and no surfaces.");
  }

  /** At the start of a sentence. A name that the user gave stays as it is. */
  private static String subject(StationLoss loss, Plan plan) {
    int first = loss.stations().get(0);
    String names = loss.names(plan.layout());
    return loss.stations().size() > 2
        ? names
        : BaseStations.name(plan.layout(), first)
            + names.substring(BaseStations.inSentence(plan.layout(), first).length());
  }

  private static String state(Verdict.Side side, StationLoss loss, Plan plan) {
    return plan.layout().hasRequirements()
        ? AdviceText.zones(side.zones())
        : (countsUsers(loss, plan)
                ? "the network serves "
                : "the " + AdviceText.objective(plan.solver().objective()) + " is ")
            + figure(side, loss, plan);
  }

  /** In the measure that it was judged by. */
  private static String figure(Verdict.Side side, StationLoss loss, Plan plan) {
    return plan.layout().hasRequirements()
        ? AdviceText.percent(side.zones().share())
        : countsUsers(loss, plan)
            ? AdviceText.served(side.served(), plan.layout().userCount()) + " users"
            : new RateUnit(plan.radio()).text(side.objective());
  }

  private static boolean countsUsers(StationLoss loss, Plan plan) {
    return loss.whole().differsInUsers(loss.bare(), plan)
        || loss.whole().differsInUsers(loss.with(), plan);
  }
}

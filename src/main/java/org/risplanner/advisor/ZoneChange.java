package org.risplanner.advisor;

import java.util.Optional;
import java.util.function.Function;
import org.risplanner.advisor.search.SearchObjective;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Fidelity;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/** The zones under the present surfaces, under those that a search found, and under none. */
record ZoneChange(ZoneCheck before, ZoneCheck after, ZoneCheck without) {
  /** Between plans that both pass, less is not worth moving a panel for. */
  private static final double WORTHWHILE_DB = 1;

  /** Empty for a plan with no requirement. After a stop they are drafts, which are quick. */
  static Optional<ZoneChange> of(Plan plan, Plan found, Task task) {
    Function<Plan, Simulation> simulation =
        each ->
            task.stopped()
                ? Simulation.of(each, SearchObjective.trial(Fidelity.of(each), 1))
                : Simulation.of(each);
    Task finishing = task.quiet().stoppedBy(() -> false);
    return !plan.layout().hasRequirements()
        ? Optional.empty()
        : Optional.of(
            new ZoneChange(
                simulation.apply(plan).zones(finishing),
                simulation.apply(found).zones(finishing),
                simulation.apply(plan).zonesWithoutSurfaces(finishing)));
  }

  boolean isBetter() {
    return after.isBetterThan(before)
        || (after.passes()
            && before.passes()
            && after.marginDb() > before.marginDb() + WORTHWHILE_DB);
  }

  boolean isAsGood() {
    return !before.isBetterThan(after);
  }

  /** The sentence for a plan that stays as it is. */
  String kept() {
    return sentence(before, "the present plan") + ".";
  }

  /** The sentence for the proposal. */
  String made() {
    return sentence(after, "the proposal")
        + ", and "
        + AdviceText.percent(before.share())
        + " with the present plan."
        + (after.passes()
            ? AdviceText.format(" The least margin is %.1f dB.", after.marginDb())
            : "");
  }

  private String sentence(ZoneCheck with, String what) {
    return AdviceText.benefit(with, without)
        + ": with "
        + what
        + ", "
        + AdviceText.zones(with)
        + ", against "
        + AdviceText.percent(without.share())
        + " with no surfaces";
  }
}

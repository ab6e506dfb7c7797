package org.risplanner.advisor.sizing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.advisor.search.InitialSurfaces;
import org.risplanner.advisor.search.PlacementSearch;
import org.risplanner.advisor.search.SearchObjective;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.math.Estimate;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Rules;
import org.risplanner.plan.Surface;
import org.risplanner.task.Task;

/**
 * The smallest deployment that meets a target.
 *
 * @param plan for a target for every user, with equal weights and the max–min objective, under
 *     which it is met
 * @param achieved the rate in bit/s/Hz that the worst user, or the target's share of the area, gets
 * @param confirmed the worst user's rate on realizations that the search did not use; null for an
 *     area, and where nothing is random
 */
public record Sizing(Plan plan, double achieved, @Nullable Estimate confirmed) {
  Sizing(Plan plan, double achieved) {
    this(plan, achieved, null);
  }

  private static final double PANEL_EFFORT = 0.35;

  /** On fresh realizations too; empty if it falls short, or they leave that in doubt. */
  Optional<Sizing> meeting(RateTarget target, TargetCheck check, Task task) {
    if (achieved < target.rate()) {
      return Optional.empty();
    }
    Estimate fresh = check.onFreshRealizations(plan, task.quiet()).orElse(null);
    return fresh == null || fresh.mean() - fresh.halfWidth().orElse(0) >= target.rate()
        ? Optional.of(new Sizing(plan, achieved, fresh))
        : Optional.empty();
  }

  /**
   * The rules of the plan that was sized which it breaks, such as a budget too small for the
   * target.
   */
  public Optional<String> brokenRule(Plan given) {
    return new PlacementConstraints(given).brokenBy(plan);
  }

  /**
   * The fewest elements on whole panels, with the surfaces where they are. A plan with none gets
   * one, placed by the advisor.
   *
   * @throws InputException saying who is cut off and by what, if no size is enough
   */
  public static Sizing fewestElements(Plan given, RateTarget target, Task task) {
    TargetCheck check = new TargetCheck(given, target);
    Plan plan = check.prepare(given);
    Function<Plan, Sizing> measure = each -> new Sizing(each, check.achieved(each, task.quiet()));
    Optional<Sizing> bare =
        plan.withoutSurfaces().map(measure).flatMap(found -> found.meeting(target, check, task));
    if (bare.isPresent()
        && plan.layout().surfaces().stream().noneMatch(surface -> surface.mounting().locked())) {
      return bare.get();
    }
    if (plan.layout().surfaces().isEmpty()) {
      return withFirstSurface(given, target, check, task);
    }
    if (plan.layout().surfaces().stream().noneMatch(PlacementConstraints::resizes)) {
      return measure
          .apply(plan)
          .meeting(target, check, task)
          .orElseThrow(
              () ->
                  new InputException(
                      "The plan falls short, and has no surface whose size is free. Add or unlock one, or ask for the fewest panels."));
    }
    return ElementSearch.resized(plan, target, check, task);
  }

  static String unconfirmed(@Nullable Sizing largest, RateTarget target) {
    return largest != null && largest.achieved() >= target.rate()
        ? " Fresh realizations do not confirm that rate."
        : "";
  }

  private static Sizing withFirstSurface(
      Plan given, RateTarget target, TargetCheck check, Task task) {
    Plan plan = check.prepare(given);
    Optional<List<Surface>> placed =
        search(plan, target, check, task)
            .run(
                List.of(InitialSurfaces.counted(plan.layout(), 1)),
                PANEL_EFFORT,
                task.part(0, 0.4));
    task.checkRunning();
    return fewestElements(
        given.withLayout(layout -> layout.withSurfaces(placed.orElseThrow())),
        target,
        task.part(0.4, 1));
  }

  /**
   * The fewest panels like the plan's, each placed by the advisor.
   *
   * @throws InputException saying who is cut off and by what, if no number is enough
   */
  public static Sizing fewestPanels(Plan given, RateTarget target, Task task) {
    TargetCheck check = new TargetCheck(given, target);
    Plan plan = check.prepare(given);
    int locked =
        (int)
            plan.layout().surfaces().stream()
                .filter(surface -> surface.mounting().locked())
                .count();
    Rules.Span allowed = plan.attachments().rules().count();
    int most = Math.max(locked, allowed == null ? Limits.MOST_SURFACES : (int) allowed.most());
    PlacementSearch search = search(plan, target, check, task);
    Sizing best = new Sizing(plan, -1);
    for (int count =
            Math.max(
                locked,
                allowed != null ? (int) allowed.least() : plan.links() == LinkSet.ALL ? 0 : 1);
        count <= most;
        count++) {
      List<Surface> initial = InitialSurfaces.counted(plan.layout(), count);
      List<Surface> placed =
          count == 0
              ? initial
              : search
                  .run(
                      List.of(initial),
                      PANEL_EFFORT,
                      task.part(1 - Math.pow(0.7, count - 1), 1 - Math.pow(0.7, count)))
                  .orElse(initial);
      Plan tried = plan.withLayout(layout -> layout.withSurfaces(placed));
      Sizing sized = new Sizing(tried, check.achieved(tried, task.quiet()));
      Optional<Sizing> enough = sized.meeting(target, check, task);
      if (enough.isPresent()) {
        return enough.get();
      }
      best = sized.achieved() > best.achieved() ? sized : best;
    }
    throw TargetShortfall.of(
        best.plan(),
        target,
        check,
        task.quiet(),
        AdviceText.format(
                "No number of such panels up to %d is enough: the best found gives %s.",
                most, target.words(best.achieved()))
            + unconfirmed(best, target));
  }

  private static PlacementSearch search(
      Plan plan, RateTarget target, TargetCheck check, Task task) {
    SearchObjective objective = check.objective(plan, task.quiet());
    return new PlacementSearch(
        new PlacementConstraints(plan),
        check.targets(plan, task.quiet()),
        target.isArea() ? objective : SearchObjective.REACH,
        objective,
        false);
  }
}

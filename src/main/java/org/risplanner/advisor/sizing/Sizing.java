package org.risplanner.advisor.sizing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.placement.PanelSizeLimits;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.advisor.search.InitialSurfaces;
import org.risplanner.advisor.search.PatternSearch;
import org.risplanner.advisor.search.PlacementScorer;
import org.risplanner.advisor.search.PlacementSearch;
import org.risplanner.advisor.search.ScoredPlacement;
import org.risplanner.advisor.search.SearchObjective;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.PhaseControl;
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

  /** A total is exact below a thousand, and within a thousandth above. */
  private static final double SLACK = 0.001;

  /** The same after a failed confirmation, where each try is costly. */
  private static final double CONFIRMED_SLACK = 0.03;

  /** On fresh realizations too; empty if it falls short, or they leave that in doubt. */
  private Optional<Sizing> meeting(RateTarget target, TargetCheck check, Task task) {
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
    return resized(plan, target, check, task);
  }

  private static Sizing resized(Plan plan, RateTarget target, TargetCheck check, Task task) {
    Function<Plan, Sizing> measure = each -> new Sizing(each, check.achieved(each, task.quiet()));
    PlacementScorer quick =
        PlacementScorer.affording(30, plan, plan.layout().surfaces(), check.roughly(), true);
    PlacementScorer grouped = quick.seeking(check.estimate());
    List<Surface> split = estimate(plan, target, quick, grouped, task);
    int guess = split.stream().mapToInt(Surface::elements).sum();
    int fewest = InitialSurfaces.needs(split);
    int most = largest(plan, split);
    IntFunction<Plan> planAt =
        total ->
            plan.withLayout(
                layout -> layout.withSurfaces(whole(InitialSurfaces.sized(split, total, false))));
    double estimate = grouped.score(planAt.apply(most).layout().surfaces(), task.quiet());
    Map<Integer, Sizing> tried = new HashMap<>();
    int found =
        estimate < trusted(plan, target) * target.rate()
            ? most + 1
            : least(
                fewest,
                most,
                guess,
                SLACK,
                total -> {
                  task.progress(1 - 0.7 * Math.pow(0.8, tried.size()));
                  return tried
                          .computeIfAbsent(total, size -> measure.apply(planAt.apply(size)))
                          .achieved()
                      >= target.rate();
                });
    Map<Integer, Optional<Sizing>> confirmed = new HashMap<>();
    IntFunction<Optional<Sizing>> confirm =
        total ->
            confirmed.computeIfAbsent(
                total,
                size ->
                    tried
                        .computeIfAbsent(size, missing -> measure.apply(planAt.apply(size)))
                        .meeting(target, check, task));
    if (found <= most && confirm.apply(found).isEmpty()) {
      found =
          found == most
              ? most + 1
              : least(
                  found + 1,
                  most,
                  found + found / 8,
                  CONFIRMED_SLACK,
                  total -> confirm.apply(total).isPresent());
    }
    if (found > most) {
      throw TargetShortfall.of(
          planAt.apply(Math.min(most, plan.layout().totalElements())),
          target,
          check,
          task.quiet(),
          AdviceText.format(
                  "No size is enough: %d elements, the most that fit, give about %s.",
                  most,
                  target.words(tried.containsKey(most) ? tried.get(most).achieved() : estimate))
              + unconfirmed(tried.get(most), target));
    }
    return confirm.apply(found).orElseThrow();
  }

  private static String unconfirmed(@Nullable Sizing largest, RateTarget target) {
    return largest != null && largest.achieved() >= target.rate()
        ? " Fresh realizations do not confirm that rate."
        : "";
  }

  /** With the last row of each panel filled, since nobody sells part of a row. */
  private static List<Surface> whole(List<Surface> surfaces) {
    return surfaces.stream()
        .map(
            surface ->
                PlacementConstraints.resizes(surface)
                    ? surface.withGrid(surface.grid().filled())
                    : surface)
        .toList();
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
   * About the right sizes, from panels with grouped elements. The best split depends on the total
   * and the total on the split, so each is found twice.
   */
  private static List<Surface> estimate(
      Plan plan, RateTarget target, PlacementScorer quick, PlacementScorer grouped, Task task) {
    PatternSearch refiner =
        new PatternSearch(new PlacementConstraints(plan), List.of(), quick, task, true);
    List<Surface> shape = plan.layout().surfaces();
    for (int round = 0; round < 2; round++) {
      List<Surface> split =
          refiner.split(new ScoredPlacement(shape, quick.score(shape, task.quiet()))).surfaces();
      int most = largest(plan, split);
      int total =
          least(
              InitialSurfaces.needs(split),
              most,
              plan.layout().totalElements(),
              SLACK,
              size ->
                  grouped.score(InitialSurfaces.sized(split, size, false), task.quiet())
                      >= target.rate());
      shape = InitialSurfaces.sized(split, Math.min(most, total), false);
      task.progress(0.15 * (round + 1));
    }
    return shape;
  }

  /**
   * The greatest total within the limits at which no panel has grown into a wall, the floor or an
   * antenna, or above its wall.
   */
  private static int largest(Plan plan, List<Surface> shape) {
    PanelSizeLimits sizeLimits = new PanelSizeLimits(new PlacementConstraints(plan));
    int now = shape.stream().mapToInt(Surface::elements).sum();
    int fixed =
        shape.stream()
            .filter(surface -> !PlacementConstraints.resizes(surface))
            .mapToInt(Surface::elements)
            .sum();
    int limit =
        fixed
            + Limits.MOST_ELEMENTS
                * (int) shape.stream().filter(PlacementConstraints::resizes).count();
    return Math.max(
        now,
        least(
                now,
                limit,
                now,
                0,
                total -> !sizeLimits.allows(whole(InitialSurfaces.sized(shape, total, false))))
            - 1);
  }

  /**
   * The least number in a range for which a test holds, or one past its end, sought outward from a
   * guess. It may be too high by the share {@code slack}.
   */
  private static int least(int from, int to, int guess, double slack, IntPredicate holds) {
    int fails = from - 1;
    int passes = to + 1;
    int next = Math.max(from, Math.min(to, guess));
    for (long stride = Math.max(1, guess / 32);
        passes - fails > (passes > to ? 1 : 1 + slack * passes);
        stride *= 3) {
      if (holds.test(next)) {
        passes = next;
      } else {
        fails = next;
      }
      next =
          (int)
              (passes > to
                  ? Math.min(to, fails + stride)
                  : fails < from ? Math.max(from, passes - stride) : (fails + passes) / 2);
    }
    return passes;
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
    return new PlacementSearch(
        new PlacementConstraints(plan),
        check.targets(plan, task.quiet()),
        target.isArea() ? check.objective() : SearchObjective.REACH,
        check.objective(),
        false);
  }

  /**
   * Below this share of the target, an estimate for the largest panels is taken as proof that no
   * size is enough. That for a setting made for an area is rough.
   */
  private static double trusted(Plan plan, RateTarget target) {
    return !target.isArea() ? 0.8 : PhaseControl.needsTraining(plan) ? 0.05 : 0.97;
  }
}

package org.risplanner.advisor.sizing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.risplanner.advisor.placement.PanelSizeLimits;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.advisor.search.InitialSurfaces;
import org.risplanner.advisor.search.PatternSearch;
import org.risplanner.advisor.search.PlacementScorer;
import org.risplanner.advisor.search.ScoredPlacement;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.task.Task;

/** Finds the fewest elements that meet a target, with the surfaces where they are. */
final class ElementSearch {
  /** A total is exact below a thousand, and within a thousandth above. */
  private static final double SLACK = 0.001;

  /** The same after a failed confirmation, where each try is costly. */
  private static final double CONFIRMED_SLACK = 0.03;

  private ElementSearch() {}

  static Sizing resized(Plan plan, RateTarget target, TargetCheck check, Task task) {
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
    IntPredicate meets =
        total -> {
          task.progress(1 - 0.7 * Math.pow(0.8, tried.size()));
          return tried.computeIfAbsent(total, size -> measure.apply(planAt.apply(size))).achieved()
              >= target.rate();
        };
    int found =
        estimate < trusted(plan, target) * target.rate()
            ? most + 1
            : least(fewest, most, guess, SLACK, meets);
    if (found > most && BaseStations.several(plan.layout())) {
      found = belowLargest(fewest, most, meets);
    }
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
                  target.words(
                      tried.containsKey(most)
                          ? tried.get(most).achieved()
                          : check.stepped(estimate)))
              + Sizing.unconfirmed(tried.get(most), target));
    }
    return confirm.apply(found).orElseThrow();
  }

  /**
   * A surface reflects interference too, so a smaller one may do what the largest does not. One
   * past {@code most} if none does.
   */
  private static int belowLargest(int fewest, int most, IntPredicate meets) {
    return IntStream.iterate(most / 4, total -> total >= fewest, total -> total / 4)
        .filter(meets)
        .map(total -> least(fewest, total, total, SLACK, meets))
        .findFirst()
        .orElse(most + 1);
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
   * Below this share of the target, an estimate for the largest panels is taken as proof that no
   * size is enough. That for a setting made for an area is rough, and so are those under
   * interference, and for users who may be a whole step of Wi-Fi's table off.
   */
  private static double trusted(Plan plan, RateTarget target) {
    if (!target.isArea()) {
      return plan.solver().throughput().steps().isEmpty() ? 0.8 : 0.4;
    }
    return PhaseControl.needsTraining(plan) || BaseStations.several(plan.layout()) ? 0.05 : 0.97;
  }
}

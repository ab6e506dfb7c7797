package org.risplanner.advisor.search;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.task.Task;

/** Finds the surfaces that a plan does as well without. */
public final class IdleSurfaces {
  /** A panel that adds less than this share to the objective is not worth buying. */
  public static final double LEAST_GAIN = 0.005;

  /** See {@link Workload#millis}. */
  private static final double WORK = 1000;

  private IdleSurfaces() {}

  /**
   * The indices of those that add nothing beside the others. A plan's only surface is not judged.
   */
  public static List<Integer> in(Plan plan, Task task) {
    List<Surface> surfaces = plan.layout().surfaces();
    if (surfaces.size() < 2) {
      return List.of();
    }
    List<List<Surface>> choices =
        IntStream.rangeClosed(-1, surfaces.size() - 1).mapToObj(l -> without(surfaces, l)).toList();
    List<ScoredPlacement> scored =
        PlacementScorer.affording(
                WORK / choices.size(), plan, surfaces, SearchObjective.OBJECTIVE, false)
            .scoreAll(choices, task);
    return scored.size() < choices.size()
        ? List.of()
        : IntStream.range(0, surfaces.size())
            .filter(l -> isAsGood(scored.get(l + 1), scored.get(0)))
            .boxed()
            .toList();
  }

  /**
   * Takes surfaces away, down to {@code fewest}, for as long as the others do as well alone or with
   * the elements that this frees.
   */
  static ScoredPlacement removed(
      ScoredPlacement start,
      int fewest,
      PlacementConstraints constraints,
      PlacementScorer scorer,
      Task task) {
    List<Surface> surfaces = start.surfaces();
    if (surfaces.size() <= fewest) {
      return start;
    }
    List<List<Surface>> choices =
        IntStream.range(0, surfaces.size())
            .filter(l -> !surfaces.get(l).mounting().locked())
            .mapToObj(l -> without(surfaces, l))
            .flatMap(rest -> Stream.of(rest, InitialSurfaces.fitted(constraints, rest)))
            .filter(constraints::allows)
            .toList();
    return ScoredPlacement.best(scorer.scoreAll(choices, task), 1).stream()
        .filter(fewer -> isAsGood(fewer, start))
        .findFirst()
        .map(fewer -> removed(fewer, fewest, constraints, scorer, task))
        .orElse(start);
  }

  static boolean isAsGood(ScoredPlacement fewer, ScoredPlacement more) {
    return fewer.score() >= more.score() - LEAST_GAIN * Math.abs(more.score());
  }

  private static List<Surface> without(List<Surface> surfaces, int index) {
    return IntStream.range(0, surfaces.size())
        .filter(l -> l != index)
        .mapToObj(surfaces::get)
        .toList();
  }
}

package org.risplanner.advisor;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.advisor.search.InitialSurfaces;
import org.risplanner.advisor.search.PlacementScorer;
import org.risplanner.advisor.search.PlacementSearch;
import org.risplanner.advisor.search.ScoredPlacement;
import org.risplanner.advisor.search.WeakPlaces;
import org.risplanner.analysis.Averages;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.task.Task;

/**
 * Finds the surfaces that a plan does as well without. The search's trials are too rough to tell,
 * so they only name the suspects, which the plan's own solver then judges.
 */
final class IdleSurfaces {
  /** A panel that adds more than this share in a trial is of use. */
  private static final double SUSPECT = 0.1;

  /** A smaller gain than this share must also be beyond its confidence interval. */
  private static final double DOUBTFUL = 0.03;

  /** See {@link Workload#millis}. */
  private static final double WORK = 1000;

  private final PlacementConstraints constraints;
  private final UnaryOperator<Plan> fresh;
  private final Task task;
  private final Map<Plan, List<Integer>> known = new HashMap<>();

  /** {@code fresh} gives a plan the realizations to judge it on. */
  IdleSurfaces(PlacementConstraints constraints, UnaryOperator<Plan> fresh, Task task) {
    this.constraints = constraints;
    this.fresh = fresh;
    this.task = task.quiet();
  }

  /**
   * Without them, as far as the rules allow. The elements that this frees go to the others, if they
   * fit.
   */
  Plan removedFrom(Plan plan) {
    Plan given = constraints.plan();
    if (plan.layout().surfaces().size()
        <= given.attachments().rules().countFor(given.layout()).least()) {
      return plan;
    }
    return in(plan).stream()
        .filter(l -> !plan.layout().surfaces().get(l).mounting().locked())
        .map(l -> without(plan.layout().surfaces(), l))
        .flatMap(rest -> Stream.of(InitialSurfaces.fitted(constraints, rest), rest))
        .filter(constraints::allows)
        .findFirst()
        .map(rest -> removedFrom(with(plan, rest)))
        .orElse(plan);
  }

  /** A sentence for each, which begins with {@code name} and its number. */
  List<String> notes(Plan plan, String name) {
    return in(plan).stream()
        .sorted()
        .map(
            l ->
                name
                    + " "
                    + (l + 1)
                    + " adds nothing beside the others. "
                    + (plan.layout().surfaces().get(l).mounting().locked()
                        ? "Unlock it, or delete it."
                        : "Allow fewer surfaces to do without it."))
        .toList();
  }

  /** Their indices, the least useful first. A plan's only surface is not judged. */
  private List<Integer> in(Plan plan) {
    return plan.layout().surfaces().size() < 2 || task.stopped()
        ? List.of()
        : known.computeIfAbsent(plan, this::find);
  }

  private List<Integer> find(Plan plan) {
    List<Surface> surfaces = plan.layout().surfaces();
    List<List<Surface>> choices =
        IntStream.rangeClosed(0, surfaces.size()).mapToObj(l -> without(surfaces, l)).toList();
    List<ScoredPlacement> trials =
        PlacementScorer.affording(
                WORK / choices.size(), plan, surfaces, WeakPlaces.objective(plan, task), false)
            .scoreAll(choices, task);
    if (task.stopped()) {
      return List.of();
    }
    double all = trials.get(surfaces.size()).score();
    return IntStream.range(0, surfaces.size())
        .filter(l -> trials.get(l).score() >= all - SUSPECT * Math.abs(all))
        .boxed()
        .sorted(Comparator.comparingDouble(l -> -trials.get(l).score()))
        .filter(l -> !isBetter(plan, with(plan, choices.get(l))) && !task.stopped())
        .toList();
  }

  private boolean isBetter(Plan more, Plan fewer) {
    Optional<ZoneChange> zones = ZoneChange.of(fewer, more, task);
    if (zones.isPresent()) {
      return zones.get().isBetter();
    }
    List<Averages> solved =
        PairedRealizations.solve(List.of(fresh.apply(fewer), fresh.apply(more)), task);
    RateChange gain = new RateChange(solved.get(0), solved.get(1));
    double size = gain.before().mean();
    return gain.exceeds(
        Math.max(
            PlacementSearch.LEAST_PANEL_GAIN * size,
            Math.min(DOUBTFUL * size, gain.change().halfWidth().orElse(0))));
  }

  private static Plan with(Plan plan, List<Surface> surfaces) {
    return plan.withLayout(layout -> layout.withSurfaces(surfaces));
  }

  private static List<Surface> without(List<Surface> surfaces, int index) {
    return IntStream.range(0, surfaces.size())
        .filter(l -> l != index)
        .mapToObj(surfaces::get)
        .toList();
  }
}

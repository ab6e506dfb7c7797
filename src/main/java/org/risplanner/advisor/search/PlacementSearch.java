package org.risplanner.advisor.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.risplanner.advisor.placement.CandidateSites;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.advisor.placement.PlacementRepair;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.task.Task;

/**
 * Seeds from geometry, refines on panels with grouped elements, and ends on the panels as they are.
 */
public final class PlacementSearch {
  /** A panel that adds less than this share to the objective is not worth buying. */
  public static final double LEAST_PANEL_GAIN = 0.005;

  /**
   * The work of a full search on grouped and on single elements. See {@link
   * org.risplanner.analysis.Workload#millis}.
   */
  private static final double GROUPED_WORK = 14_000;

  private static final double TRUE_WORK = 7000;
  private static final int SCORES_PER_SURFACE = 700;
  private static final int BEAM = 3;

  private final PlacementConstraints constraints;
  private final List<User> targets;
  private final SearchObjective seeding;
  private final SearchObjective objective;
  private final boolean resizing;
  private final CandidateSites sites;
  private final RouteFinder routes;

  /** {@code seeding} ranks plans that are not yet whole. */
  public PlacementSearch(
      PlacementConstraints constraints,
      List<User> targets,
      SearchObjective seeding,
      SearchObjective objective,
      boolean resizing) {
    this.resizing = resizing;
    this.constraints = constraints;
    this.targets = targets;
    this.seeding = seeding;
    this.objective = objective;
    sites = new CandidateSites(constraints, targets);
    routes = new RouteFinder(constraints, sites);
  }

  /** For the plan's own objective and users. */
  public static PlacementSearch of(PlacementConstraints constraints, Task task) {
    Plan plan = constraints.plan();
    SearchObjective objective = WeakPlaces.objective(plan, task);
    return new PlacementSearch(
        constraints,
        WeakPlaces.targets(plan, task),
        plan.layout().hasRequirements() || !plan.solver().objective().isFair()
            ? objective
            : SearchObjective.REACH,
        objective,
        true);
  }

  /**
   * The best single surface with as many elements as the plan has in all, whatever is locked. Empty
   * if the plan has none, or its rules leave no place for one.
   */
  public static Optional<Plan> bestSingle(Plan plan, Task task) {
    try {
      Optional<List<Surface>> found =
          plan.layout().surfaces().stream()
              .max(Comparator.comparingInt(Surface::elements))
              .map(
                  largest ->
                      largest
                          .withElements(
                              Math.min(Limits.MOST_ELEMENTS, plan.layout().totalElements()))
                          .withMounting(largest.mounting().withLocked(false).withRegion(null)))
              .flatMap(
                  whole ->
                      of(new PlacementConstraints(plan), task)
                          .run(List.of(List.of(whole)), 0.12, task));
      task.checkRunning();
      return found.map(surfaces -> plan.withLayout(layout -> layout.withSurfaces(surfaces)));
    } catch (InputException noPlace) {
      return Optional.empty();
    }
  }

  /**
   * The best surfaces found, with this share of the full effort; empty only if stopped before there
   * were any.
   */
  public Optional<List<Surface>> run(List<List<Surface>> initials, double effort, Task task) {
    List<Surface> largest = initials.get(initials.size() - 1);
    int scores = SCORES_PER_SURFACE * largest.size();
    PlacementScorer grouped =
        PlacementScorer.affording(
            effort * GROUPED_WORK / (scores * (1 + 0.3 * (initials.size() - 1))),
            constraints.plan(),
            largest,
            objective,
            true);
    scores = PlacementScorer.clamp(effort * GROUPED_WORK / grouped.cost(largest), 24, scores);
    List<ScoredPlacement> seeds = new ArrayList<>();
    List<InputException> conflicts = new ArrayList<>();
    for (int i = 0; i < initials.size(); i++) {
      try {
        seeds.addAll(
            ScoredPlacement.best(
                grouped.scoreAll(seeds(initials.get(i), grouped, task), task),
                initials.size() > 1 ? 2 : BEAM));
      } catch (InputException noPlace) {
        // Several small panels may fit on walls that are too short for one large one.
        conflicts.add(noPlace);
      }
      task.progress(0.1 * (i + 1) / initials.size());
    }
    if (seeds.isEmpty() && !task.stopped()) {
      throw conflicts.isEmpty() ? noRoom(initials.get(0)) : conflicts.get(0);
    }
    List<ScoredPlacement> quick = new ArrayList<>();
    List<ScoredPlacement> chosen = ScoredPlacement.best(seeds, BEAM + initials.size() / 2);
    for (int i = 0; i < chosen.size(); i++) {
      PatternSearch refiner =
          new PatternSearch(
              constraints,
              targets,
              grouped,
              task.part(0.1 + 0.35 * i / chosen.size(), 0.1 + 0.35 * (i + 1) / chosen.size()),
              resizing);
      quick.add(refiner.optimise(chosen.get(i), 0.125, 0.03, scores / 6));
    }
    if (quick.isEmpty()) {
      return Optional.empty();
    }
    PatternSearch refiner =
        new PatternSearch(constraints, targets, grouped, task.part(0.45, 0.7), resizing);
    ScoredPlacement leader =
        refiner.jump(ScoredPlacement.best(quick, 1).get(0), sites, scores / 6 / largest.size());
    quick.add(refiner.optimise(leader, 0.125, 0.001, scores / 2));
    return Optional.of(finish(finalists(quick), effort, task.part(0.7, 1)));
  }

  private InputException noRoom(List<Surface> initial) {
    return new InputException(
        "The surfaces cannot all be placed. "
            + constraints
                .fault(
                    InitialSurfaces.whole(initial, 0).stream()
                        .map(surface -> sites.of(surface).get(0))
                        .toList())
                .orElse("They leave each other no room.")
            + " Use fewer or smaller surfaces, widen a region, or lower the least distance.");
  }

  /**
   * The best for each number of surfaces comes first, since grouped elements can misjudge those.
   */
  private static List<ScoredPlacement> finalists(List<ScoredPlacement> all) {
    List<ScoredPlacement> ranked = ScoredPlacement.best(all, all.size());
    Set<Integer> counts = new HashSet<>();
    List<ScoredPlacement> leaders =
        ranked.stream().filter(each -> counts.add(each.surfaces().size())).toList();
    return Stream.concat(leaders.stream(), ranked.stream()).distinct().limit(BEAM + 1).toList();
  }

  private List<Surface> finish(List<ScoredPlacement> finalists, double effort, Task task) {
    List<Surface> leader = finalists.get(0).surfaces();
    PlacementScorer exact =
        PlacementScorer.affording(
            effort * TRUE_WORK / (80 * leader.size()),
            constraints.plan(),
            leader,
            objective,
            false);
    int scores =
        PlacementScorer.clamp(effort * TRUE_WORK / exact.cost(leader), 2, 200 * leader.size());
    List<ScoredPlacement> ranked =
        ScoredPlacement.best(
            exact.scoreAll(
                finalists.stream().limit(scores).map(ScoredPlacement::surfaces).toList(), task),
            scores);
    Optional<ScoredPlacement> best =
        ranked.stream()
            .filter(
                each ->
                    each.score()
                        >= ranked.get(0).score()
                            - LEAST_PANEL_GAIN * Math.abs(ranked.get(0).score()))
            .min(Comparator.comparingInt(each -> each.surfaces().size()));
    return best.map(
            start ->
                scores < 20
                    ? start
                    : new PatternSearch(constraints, targets, exact, task, resizing)
                        .optimise(start, 1 / 32.0, 0.001, scores - exact.count()))
        .map(ScoredPlacement::surfaces)
        .orElse(leader);
  }

  /** The surfaces where they are, and the best ways to cut their list into routes. */
  private List<List<Surface>> seeds(List<Surface> shares, PlacementScorer grouped, Task task) {
    int total = InitialSurfaces.elements(shares);
    List<Surface> initial = InitialSurfaces.whole(shares, resizing ? total : 0);
    initial.forEach(sites::of);
    PlacementScorer ranking = seeding.equals(objective) ? grouped : grouped.seeking(seeding);
    List<List<Surface>> seeds =
        new ArrayList<>(
            List.of(
                initial,
                initial.stream()
                    .map(surface -> PlacementRepair.settle(constraints, surface).orElse(surface))
                    .toList()));
    seeds.addAll(routed(initial, ranking, task));
    if (initial.size() > 1
        && initial.stream()
            .anyMatch(
                surface -> surface.mounting().locked() || surface.mounting().region() != null)) {
      List<Surface> reversed = new ArrayList<>(initial);
      Collections.reverse(reversed);
      seeds.addAll(routed(reversed, ranking, task));
    }
    // Sizes that suit the present places may be far from right for new ones.
    if (resizing && initial.size() > 1) {
      List.copyOf(seeds)
          .forEach(
              seed ->
                  seeds.add(
                      InitialSurfaces.fitted(
                          constraints, InitialSurfaces.sized(seed, total, true))));
    }
    return seeds.stream().distinct().filter(constraints::allows).toList();
  }

  /**
   * A beam search: the best few placements of the first so many surfaces, each extended by one
   * route.
   */
  private List<List<Surface>> routed(List<Surface> initial, PlacementScorer ranking, Task task) {
    List<List<List<Surface>>> best = new ArrayList<>(List.of(List.of(List.of())));
    int width = initial.size() > 4 ? 1 : BEAM;
    for (int end = 1; end <= initial.size() && !task.stopped(); end++) {
      List<List<Surface>> choices = new ArrayList<>();
      for (int start = 0; start < end; start++) {
        for (List<Surface> placed : best.get(start)) {
          for (User target : targets) {
            choices.addAll(routes.extend(placed, initial.subList(start, end), target, width + 1));
          }
        }
      }
      List<Surface> locked =
          initial.subList(end, initial.size()).stream()
              .filter(surface -> surface.mounting().locked())
              .toList();
      choices.removeIf(
          choice ->
              choice.stream()
                  .anyMatch(
                      surface ->
                          locked.stream().anyMatch(later -> constraints.collide(surface, later))));
      best.add(
          ScoredPlacement.best(
                  ranking.scoreAll(choices, task), end == initial.size() ? 2 * BEAM : width)
              .stream()
              .map(ScoredPlacement::surfaces)
              .toList());
    }
    return best.size() > initial.size() ? best.get(initial.size()) : List.of();
  }
}

package org.risplanner.advisor.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.placement.CandidateSites;
import org.risplanner.advisor.placement.OrientationOptimiser;
import org.risplanner.advisor.placement.PanelSizeLimits;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.advisor.placement.PlacementRepair;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Region;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.task.Task;

/**
 * A pattern search: it tries a step each way in place, aim, size and order, and halves the step
 * when none helps.
 */
public final class PatternSearch {

  /** A smaller gain than this share is no reason to change anything. */
  private static final double WORTHWHILE = 5e-5;

  /** Another size or order costs the user more than another place, so it must gain more. */
  private static final double WORTH_REBUILDING = 1e-3;

  private final PlacementConstraints constraints;
  private final List<User> targets;
  private final PlacementScorer scorer;
  private final Task task;
  private final boolean resizing;

  public PatternSearch(
      PlacementConstraints constraints,
      List<User> targets,
      PlacementScorer scorer,
      Task task,
      boolean resizing) {
    this.resizing = resizing;
    this.constraints = constraints;
    this.targets = targets;
    this.scorer = scorer;
    this.task = task;
  }

  /**
   * A step of one is the whole of a surface's box, half a turn, or all the elements. It ends after
   * about so many scores.
   */
  ScoredPlacement optimise(ScoredPlacement start, double firstStep, double lastStep, int scores) {
    ScoredPlacement best = start;
    int before = scorer.count();
    double step = firstStep;
    while (step >= lastStep && scorer.count() - before < scores && !task.stopped()) {
      ScoredPlacement round = better(best, exchanges(best.surfaces(), step), WORTH_REBUILDING);
      for (int l = 0; l < round.surfaces().size() && scorer.count() - before < scores; l++) {
        round = better(round, shifts(round.surfaces(), l, step));
      }
      // Gains that are slight for the step are found sooner with a finer one.
      step /= round.score() - best.score() > 0.02 * step * Math.abs(best.score()) ? 1 : 2;
      best = round;
      task.progress((scorer.count() - before) / (double) scores);
    }
    return best;
  }

  /** Tries each surface in turn at so many of its spots. */
  ScoredPlacement jump(ScoredPlacement start, CandidateSites sites, int each) {
    ScoredPlacement best = start;
    for (int l = 0; l < start.surfaces().size() && !task.stopped(); l++) {
      List<Surface> surfaces = best.surfaces();
      int index = l;
      if (!surfaces.get(l).mounting().locked()) {
        OrientationOptimiser aiming = new OrientationOptimiser(constraints, targets, surfaces, l);
        best =
            better(
                best,
                CandidateSites.spread(sites.of(surfaces.get(l)), each).stream()
                    .flatMap(site -> aiming.place(site).stream())
                    .map(site -> with(surfaces, index, site)));
      }
    }
    return best;
  }

  /** Changes the sizes alone, and moves nothing. */
  public ScoredPlacement split(ScoredPlacement start) {
    PanelSizeLimits sizeLimits = new PanelSizeLimits(constraints);
    ScoredPlacement best = start;
    for (double step = 0.25; step > 0.005; ) {
      ScoredPlacement next =
          ScoredPlacement.best(
                  Stream.concat(
                          Stream.of(best),
                          scorer
                              .scoreAll(
                                  transfers(best.surfaces(), step)
                                      .filter(sizeLimits::allows)
                                      .toList(),
                                  task)
                              .stream())
                      .toList(),
                  1)
              .get(0);
      step /= next.equals(best) ? 2 : 1;
      best = next;
    }
    return best;
  }

  private ScoredPlacement better(ScoredPlacement present, Stream<List<Surface>> choices) {
    return better(present, choices, WORTHWHILE);
  }

  private ScoredPlacement better(
      ScoredPlacement present, Stream<List<Surface>> choices, double margin) {
    return ScoredPlacement.best(
            scorer.scoreAll(choices.distinct().filter(constraints::allows).toList(), task), 1)
        .stream()
        .filter(found -> found.score() > present.score() + margin * Math.abs(present.score()))
        .findFirst()
        .orElse(present);
  }

  private Stream<List<Surface>> shifts(List<Surface> surfaces, int index, double step) {
    Surface surface = surfaces.get(index);
    if (surface.mounting().locked()) {
      return Stream.empty();
    }
    Region box = constraints.box(surface);
    double across = step * Math.max(box.size().x(), box.size().y());
    List<Vec3> offsets =
        new ArrayList<>(CandidateSites.COMPASS.stream().map(way -> way.times(across)).toList());
    OrientationOptimiser aiming = new OrientationOptimiser(constraints, targets, surfaces, index);
    List<Surface> tried = new ArrayList<>();
    for (int sign = -1; sign <= 1; sign += 2) {
      offsets.add(Vec3.ZERO.withZ(sign * 4 * step * box.size().z()));
      if (constraints.turns(surface)) {
        tried.add(turned(surface, sign * 180 * step, 0));
        tried.add(turned(surface, 0, sign * 90 * step));
      }
    }
    Optional<Surface> aimed = aiming.place(surface);
    aimed.ifPresent(tried::add);
    for (Vec3 offset : offsets) {
      Surface moved = surface.withPosition(box.clamp(surface.position().plus(offset)));
      // A panel turns as its best aim turns, and so keeps what the search has added to that aim.
      tried.add(
          constraints.turns(surface) && aimed.isPresent()
              ? aiming
                  .place(moved)
                  .map(
                      there ->
                          turned(
                              there,
                              surface.mounting().azimuthDeg() - aimed.get().mounting().azimuthDeg(),
                              surface.mounting().tiltDeg() - aimed.get().mounting().tiltDeg()))
                  .orElse(moved)
              : moved);
    }
    return tried.stream()
        .flatMap(each -> PlacementRepair.settle(constraints, each).stream())
        .map(each -> with(surfaces, index, each));
  }

  private static Surface turned(Surface surface, double azimuth, double tilt) {
    Mounting next = surface.mounting().turnedBy(azimuth, tilt);
    return surface.withMounting(
        next.turned(Math.rint(10 * next.azimuthDeg()) / 10, Math.rint(10 * next.tiltDeg()) / 10));
  }

  private Stream<List<Surface>> exchanges(List<Surface> surfaces, double step) {
    return Stream.concat(
        resizing
            ? transfers(surfaces, 2 * step).map(sized -> InitialSurfaces.fitted(constraints, sized))
            : Stream.empty(),
        IntStream.range(1, surfaces.size())
            .mapToObj(l -> with(with(surfaces, l, surfaces.get(l - 1)), l - 1, surfaces.get(l))));
  }

  /** From each surface to each other, or with many surfaces to its neighbours and the largest. */
  private Stream<List<Surface>> transfers(List<Surface> surfaces, double share) {
    List<Integer> free =
        IntStream.range(0, surfaces.size())
            .filter(l -> PlacementConstraints.resizes(surfaces.get(l)))
            .boxed()
            .toList();
    int amount =
        Math.max(1, (int) (share * free.stream().mapToInt(l -> surfaces.get(l).elements()).sum()));
    int largest =
        free.stream().max(Comparator.comparingInt(l -> surfaces.get(l).elements())).orElse(0);
    List<List<Surface>> choices = new ArrayList<>();
    for (int from : free) {
      for (int to : free) {
        Surface giver = surfaces.get(from);
        Surface taker = surfaces.get(to);
        int moved =
            Math.min(
                amount, Math.min(giver.elements() - 1, Limits.MOST_ELEMENTS - taker.elements()));
        if (from != to
            && moved > 0
            && (Math.abs(free.indexOf(from) - free.indexOf(to)) == 1
                || to == largest
                || from == largest)) {
          choices.add(
              with(
                  with(surfaces, from, giver.withElements(giver.elements() - moved)),
                  to,
                  taker.withElements(taker.elements() + moved)));
        }
      }
    }
    return choices.stream();
  }

  static List<Surface> with(List<Surface> surfaces, int index, Surface surface) {
    List<Surface> changed = new ArrayList<>(surfaces);
    changed.set(index, surface);
    return List.copyOf(changed);
  }
}

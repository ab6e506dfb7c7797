package org.risplanner.advisor.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.risplanner.advisor.placement.CandidateSites;
import org.risplanner.advisor.placement.OrientationOptimiser;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.task.Task;

/** Places plain metal plates instead of a plan's surfaces, within its rules. */
public final class PlateSearch {
  private static final int MOST_SITES = 150;
  private static final int FINALISTS = 6;

  private PlateSearch() {}

  /**
   * The best of a plate in place of each surface, as it faces or aimed anew, and of one plate of
   * their whole size anywhere. Empty if there is no place.
   */
  public static Optional<Plan> best(Plan plan, Task task) {
    PlacementConstraints constraints = new PlacementConstraints(plan);
    List<Surface> present = plan.layout().surfaces();
    List<User> targets = WeakPlaces.targets(plan, task);
    List<List<Surface>> choices = new ArrayList<>(List.of(present));
    for (User target : targets) {
      choices.add(aimed(constraints, List.of(target), present));
    }
    choices.addAll(singles(constraints, targets, task));
    List<Plan> plans =
        choices.stream()
            .distinct()
            .map(
                surfaces ->
                    plan.withLayout(
                        layout ->
                            layout.withSurfaces(
                                surfaces.stream()
                                    .map(
                                        surface ->
                                            surface.withHardware(surface.hardware().asPlate()))
                                    .toList())))
            .toList();
    return QuickRanking.best(plans, WeakPlaces.objective(plan, task), task);
  }

  /**
   * An aimed plate is like a panel with equal phases, so it is aimed as a panel: halfway between
   * its strongest paths in and out.
   */
  private static List<Surface> aimed(
      PlacementConstraints constraints, List<User> targets, List<Surface> surfaces) {
    List<Surface> result = new ArrayList<>(surfaces.stream().map(PlateSearch::ideal).toList());
    for (int l = 0; l < result.size(); l++) {
      result.set(
          l,
          new OrientationOptimiser(constraints, targets, result, l)
              .place(result.get(l))
              .orElse(result.get(l)));
    }
    return result;
  }

  private static Surface ideal(Surface surface) {
    return surface.withHardware(Hardware.IDEAL.withPitch(surface.hardware().pitch()));
  }

  private static List<List<Surface>> singles(
      PlacementConstraints constraints, List<User> targets, Task task) {
    Plan plan = constraints.plan();
    Surface first = ideal(plan.layout().surfaces().get(0));
    Surface whole =
        (plan.layout().surfaces().size() == 1
                ? first
                : first.withElements(Math.min(Limits.MOST_ELEMENTS, plan.layout().totalElements())))
            .withMounting(first.mounting().withLocked(false).withRegion(null));
    List<Surface> sites;
    try {
      sites = CandidateSites.spread(new CandidateSites(constraints, targets).of(whole), MOST_SITES);
    } catch (InputException noPlace) {
      return List.of();
    }
    // A plate's beam is narrow, so each site is aimed at one user and ranked by what that user
    // gains.
    List<ScoredPlacement> ranked = new ArrayList<>();
    for (User target : targets) {
      OrientationOptimiser aim =
          new OrientationOptimiser(constraints, List.of(target), List.of(whole), 0);
      for (int i = 0; i < sites.size() && !task.stopped(); i++) {
        aim.place(sites.get(i))
            .ifPresent(
                placed -> {
                  RouteEstimator routes =
                      new RouteEstimator(
                          plan, constraints.budget(), List.of(placed), List.of(target));
                  double direct = routes.snr(List.of(0), 0)[0];
                  double reflected =
                      routes.feeding().stream()
                          .mapToDouble(
                              feed ->
                                  routes.leaving(feed, List.of(0), -1)[0]
                                      * routes.onward(0, 0)
                                      / routes.disturbance(feed, 0))
                          .max()
                          .orElseThrow();
                  ranked.add(
                      new ScoredPlacement(
                          List.of(placed), target.weight() * Math.log1p(reflected / (1 + direct))));
                });
      }
    }
    return ranked.stream()
        .sorted(Comparator.comparingDouble(ScoredPlacement::score).reversed())
        .limit(FINALISTS)
        .map(ScoredPlacement::surfaces)
        .toList();
  }
}

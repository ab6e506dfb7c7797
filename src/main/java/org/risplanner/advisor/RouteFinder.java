package org.risplanner.advisor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.Sight;
import org.risplanner.math.Vec3;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.propagation.FreeSpace;

/**
 * The strongest routes from the base station over a run of surfaces to a target, by link budget.
 */
final class RouteFinder {
  /** The best way found to one spot, with its gain up to there. */
  private record Trail(
      Surface spot, Sight.End end, @Nullable Trail before, Vec3 from, double gain) {}

  private final Constraints constraints;
  private final Spots spots;
  private final Sight sight;
  private final Map<List<Surface>, List<Trail>> known = new HashMap<>();

  RouteFinder(Constraints constraints, Spots spots) {
    this.constraints = constraints;
    this.spots = spots;
    sight = constraints.sight();
  }

  /**
   * Up to so many ways to add a run to surfaces that are placed, each ending well apart from the
   * others.
   */
  List<List<Surface>> extend(List<Surface> placed, List<Surface> run, User target, int most) {
    Sight.End user = sight.user(target);
    List<Map.Entry<Trail, Double>> ranked = new ArrayList<>();
    trails(run.stream().map(Spots::kind).toList())
        .forEach(trail -> ranked.add(Map.entry(trail, onward(trail, user))));
    ranked.sort(Map.Entry.<Trail, Double>comparingByValue().reversed());
    double apart = constraints.box(run.get(run.size() - 1)).size().length() / 10;
    List<List<Surface>> found = new ArrayList<>();
    for (int i = 0; i < ranked.size() && found.size() < most; i++) {
      Trail trail = ranked.get(i).getKey();
      Vec3 end = trail.spot().position();
      if (found.stream()
          .anyMatch(other -> other.get(other.size() - 1).position().distanceTo(end) < apart)) {
        continue;
      }
      List<Surface> all = new ArrayList<>(placed);
      Vec3 next = target.position();
      for (Trail step = trail; step != null; step = step.before()) {
        Surface spot = step.spot();
        all.add(
            placed.size(),
            constraints.turns(spot)
                ? Nudges.settle(constraints, SiteEdits.aimed(spot, step.from(), next)).orElse(spot)
                : spot);
        next = spot.position();
      }
      if (constraints.allows(all)) {
        found.add(List.copyOf(all));
      }
    }
    return found;
  }

  private List<Trail> trails(List<Surface> run) {
    List<Trail> trails = known.get(run);
    if (trails == null) {
      List<Trail> earlier = run.size() == 1 ? List.of() : trails(run.subList(0, run.size() - 1));
      trails =
          spots.of(run.get(run.size() - 1)).stream()
              .flatMap(
                  spot ->
                      (run.size() == 1 ? Optional.of(first(spot)) : relayed(earlier, spot))
                          .stream())
              .toList();
      known.put(run, trails);
    }
    return trails;
  }

  /**
   * One element's worth, since sizes scale every route of a run alike. A panel that can turn has no
   * back yet.
   */
  private Sight.End end(Surface spot) {
    return new Sight.End(
        spot.position(), constraints.turns(spot) ? Vec3.ZERO : sight.panel(spot).normal(), 1, 1);
  }

  private Trail first(Surface spot) {
    return new Trail(
        spot, end(spot), null, sight.station().position(), sight.gain(sight.station(), end(spot)));
  }

  private Optional<Trail> relayed(List<Trail> earlier, Surface spot) {
    Sight.End end = end(spot);
    double wavelength = constraints.plan().radio().wavelength();
    Trail best = null;
    double most = 0;
    for (Trail trail : earlier) {
      double inOpen =
          FreeSpace.gain(wavelength, trail.spot().position().distanceTo(spot.position()));
      if (trail.gain() * inOpen > most && !revisits(trail, spot)) {
        double gain = onward(trail, end);
        if (gain > most) {
          most = gain;
          best = trail;
        }
      }
    }
    return best == null
        ? Optional.empty()
        : Optional.of(new Trail(spot, end, best, best.spot().position(), most));
  }

  private boolean revisits(@Nullable Trail trail, Surface spot) {
    return trail != null
        && (constraints.collide(trail.spot(), spot) || revisits(trail.before(), spot));
  }

  /** Aimed halfway between two ways at an angle Θ, a panel's two cosines make (1 + cos Θ)/2. */
  private double onward(Trail trail, Sight.End next) {
    Vec3 here = trail.spot().position();
    double cosines =
        constraints.turns(trail.spot())
            ? (1 + trail.from().minus(here).unit().dot(next.position().minus(here).unit())) / 2
            : 1;
    return trail.gain() == 0 ? 0 : trail.gain() * cosines * sight.gain(trail.end(), next);
  }
}

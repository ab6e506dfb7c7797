package org.risplanner.advisor.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.placement.CandidateSites;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.advisor.placement.PlacementRepair;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.Feeds;
import org.risplanner.math.Vec3;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.propagation.FreeSpace;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.PropagationPath;
import org.risplanner.propagation.Terminal;

/**
 * The strongest routes from the base stations over a run of surfaces to a target, by link budget.
 */
final class RouteFinder {
  /**
   * The best way found to one point, with its gain up to there.
   *
   * @param last the strongest path of the hop that ends here
   */
  private record Trail(
      Surface site, FarFieldBudget.End end, @Nullable Trail before, Hop last, Feeds.Feed feed) {}

  /**
   * The SNR up to a hop's end, and the directions from each of its ends along its strongest path.
   */
  private record Hop(double gain, Vec3 departure, Vec3 arrival) {
    Hop reversed() {
      return new Hop(gain, arrival, departure);
    }
  }

  private final PlacementConstraints constraints;
  private final CandidateSites sites;
  private final FarFieldBudget budget;
  private final Feeds feeds;
  private final Map<List<Surface>, List<Trail>> known = new HashMap<>();

  RouteFinder(PlacementConstraints constraints, CandidateSites sites) {
    this.constraints = constraints;
    this.sites = sites;
    budget = constraints.budget();
    feeds = constraints.feeds();
  }

  /**
   * Up to so many ways to add a run to surfaces that are placed, each ending well apart from the
   * others.
   */
  List<List<Surface>> extend(List<Surface> placed, List<Surface> run, User target, int most) {
    FarFieldBudget.End user = budget.user(target);
    Map<FarFieldBudget.End, Hop> last = new HashMap<>();
    List<Map.Entry<Trail, Hop>> ranked = new ArrayList<>();
    trails(run.stream().map(CandidateSites::kind).toList())
        .forEach(
            trail ->
                ranked.add(
                    Map.entry(
                        trail,
                        onward(
                            trail,
                            last.computeIfAbsent(trail.end(), end -> hop(user, end).reversed())))));
    double[] disturbance = feeds.disturbance(target);
    ranked.sort(
        Comparator.comparingDouble(
            entry -> -entry.getValue().gain() / disturbance[entry.getKey().feed().index()]));
    double apart = constraints.box(run.get(run.size() - 1)).size().length() / 10;
    List<List<Surface>> found = new ArrayList<>();
    for (int i = 0; i < ranked.size() && found.size() < most; i++) {
      Trail trail = ranked.get(i).getKey();
      Vec3 end = trail.site().position();
      if (found.stream()
          .anyMatch(other -> other.get(other.size() - 1).position().distanceTo(end) < apart)) {
        continue;
      }
      List<Surface> all = new ArrayList<>(placed);
      Vec3 onward = ranked.get(i).getValue().departure();
      for (Trail step = trail; step != null; step = step.before()) {
        Surface site = step.site();
        all.add(
            placed.size(),
            constraints.turns(site)
                ? PlacementRepair.settle(
                        constraints,
                        SiteEdits.aimed(
                            site,
                            site.position().plus(step.last().arrival()),
                            site.position().plus(onward)))
                    .orElse(site)
                : site);
        onward = step.last().departure();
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
      // With the strongest first, most of the others are ruled out without being traced.
      List<Trail> earlier =
          run.size() == 1
              ? List.of()
              : trails(run.subList(0, run.size() - 1)).stream()
                  .sorted(Comparator.comparingDouble(trail -> -trail.last().gain()))
                  .toList();
      trails =
          sites.of(run.get(run.size() - 1)).stream()
              .flatMap(site -> run.size() == 1 ? first(site) : relayed(earlier, site).stream())
              .toList();
      known.put(run, trails);
    }
    return trails;
  }

  /**
   * One element's worth, since sizes scale every route of a run alike. A panel that can turn has no
   * back yet.
   */
  private FarFieldBudget.End end(Surface site) {
    return new FarFieldBudget.End(
        constraints.turns(site)
            ? Terminal.isotropic(site.position())
            : budget.panel(site).terminal(),
        1,
        1);
  }

  /**
   * One from each near base station, since the strongest may be behind the panel, or be drowned at
   * the target.
   */
  private Stream<Trail> first(Surface site) {
    return feeds.near(site.position()).stream()
        .map(
            feed -> {
              Hop hop = hop(feed.end(), end(site));
              return new Trail(
                  site,
                  end(site),
                  null,
                  new Hop(feed.transmitSnr() * hop.gain(), hop.departure(), hop.arrival()),
                  feed);
            });
  }

  private Optional<Trail> relayed(List<Trail> earlier, Surface site) {
    FarFieldBudget.End end = end(site);
    double wavelength = constraints.plan().radio().wavelength();
    Trail best = null;
    for (Trail trail : earlier) {
      double inOpen =
          FreeSpace.gain(wavelength, trail.site().position().distanceTo(site.position()));
      double most = best == null ? 0 : best.last().gain();
      if (trail.last().gain() * inOpen > most && !revisits(trail, site)) {
        Hop hop = onward(trail, hop(trail.end(), end));
        best = hop.gain() > most ? new Trail(site, end, trail, hop, trail.feed()) : best;
      }
    }
    return Optional.ofNullable(best);
  }

  /** With no path, the directions are those of the straight line. */
  private Hop hop(FarFieldBudget.End from, FarFieldBudget.End to) {
    PathSet paths = budget.paths(from, to);
    if (paths.paths().isEmpty()) {
      Vec3 way = to.position().minus(from.position()).unit();
      return new Hop(0, way, way.times(-1));
    }
    PropagationPath strongest = paths.paths().get(0);
    return new Hop(
        paths.meanGain() * FarFieldBudget.apertures(from, to, paths),
        strongest.departure(),
        strongest.arrival());
  }

  private boolean revisits(@Nullable Trail trail, Surface site) {
    return trail != null
        && (constraints.collide(trail.site(), site) || revisits(trail.before(), site));
  }

  /** Aimed halfway between two ways at an angle Θ, a panel's two cosines make (1 + cos Θ)/2. */
  private Hop onward(Trail trail, Hop next) {
    double cosines =
        constraints.turns(trail.site())
            ? (1 + trail.last().arrival().dot(next.departure())) / 2
            : 1;
    return new Hop(trail.last().gain() * cosines * next.gain(), next.departure(), next.arrival());
  }
}

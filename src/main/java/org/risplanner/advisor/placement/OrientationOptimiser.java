package org.risplanner.advisor.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.Feeds;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.PropagationPath;
import org.risplanner.propagation.Terminal;

/** Turns one surface, wherever it is put, the way that link budgets say serves the targets best. */
public final class OrientationOptimiser {
  public static final int MOST_TARGETS = 6;

  /** Of each neighbour's paths, those that count for an aim, and those that are tried as one. */
  private static final int PATHS_COUNTED = 6;

  private static final int PATHS_TRIED = 2;

  /**
   * A point that signals come from or go to, with the gain beyond it for each target. A source's is
   * over that target's noise and interference.
   */
  private record Neighbour(FarFieldBudget.End end, List<Double> gains) {}

  /** A neighbour's strongest paths, as a panel that has yet to be turned sees them. */
  private record View(List<PropagationPath> paths, double apertures) {
    double gain(Vec3 normal) {
      double sum = 0;
      for (PropagationPath path : paths) {
        sum += path.patternedGain() * Math.max(0, path.arrival().dot(normal));
      }
      return sum * apertures;
    }

    Stream<Vec3> directions() {
      return paths.stream().limit(PATHS_TRIED).map(PropagationPath::arrival);
    }

    /** Towards the strongest path, and as long as its amplitude. */
    Vec3 pull() {
      return paths.isEmpty()
          ? Vec3.ZERO
          : paths.get(0).arrival().times(Math.sqrt(apertures * paths.get(0).patternedGain()));
    }
  }

  private final PlacementConstraints constraints;
  private final FarFieldBudget budget;
  private final List<User> targets;
  private final Feeds feeds;

  /** One for each base station that is on; none if they have no link to the surface. */
  private final List<Neighbour> stations = new ArrayList<>();

  private final List<Neighbour> earlier = new ArrayList<>();
  private final List<Neighbour> sinks = new ArrayList<>();
  private final double[] otherwise;

  /** For the surface at {@code index}, with the others as they are. */
  public OrientationOptimiser(
      PlacementConstraints constraints, List<User> targets, List<Surface> surfaces, int index) {
    this.constraints = constraints;
    this.targets = targets;
    budget = constraints.budget();
    Plan plan = constraints.plan();
    RouteEstimator routes = new RouteEstimator(plan, budget, surfaces, targets);
    feeds = routes.feeds();
    if (plan.links().contains(new Link(Link.BASE_STATION, index))) {
      for (Feeds.Feed feed : feeds.all()) {
        stations.add(
            new Neighbour(
                feed.end(), byTarget(k -> feed.transmitSnr() / routes.disturbance(feed, k))));
      }
    }
    for (User user : targets) {
      sinks.add(
          new Neighbour(
              budget.user(user),
              targets.stream().map(each -> each.equals(user) ? 1.0 : 0).toList()));
    }
    for (int l = 0; l < surfaces.size(); l++) {
      int other = l;
      if (l == index || !plan.links().contains(new Link(Math.min(l, index), Math.max(l, index)))) {
        continue;
      }
      FarFieldBudget.End panel = budget.panel(surfaces.get(l));
      if (l < index) {
        for (Feeds.Feed feed : routes.feeding()) {
          double leaving = routes.hopGain() * routes.leaving(feed, routes.listedOrder(), index)[l];
          earlier.add(new Neighbour(panel, byTarget(k -> leaving / routes.disturbance(feed, k))));
        }
      } else {
        sinks.add(new Neighbour(panel, byTarget(k -> routes.hopGain() * routes.onward(other, k))));
      }
    }
    otherwise = routes.snr(routes.listedOrder(), index);
  }

  private List<Double> byTarget(IntToDoubleFunction gain) {
    return IntStream.range(0, targets.size()).mapToDouble(gain).boxed().toList();
  }

  /** A few of the users and clusters, which stand for all. */
  public static List<User> targets(Layout layout) {
    List<User> all = RouteEstimator.targets(layout);
    List<User> weighted = all.stream().filter(user -> user.weight() > 0).toList();
    return CandidateSites.spread(weighted.isEmpty() ? all : weighted, MOST_TARGETS);
  }

  /** The surface near its place, aimed and within the rules; empty if that cannot be. */
  public Optional<Surface> place(Surface surface) {
    Surface near = PlacementRepair.repaired(constraints, surface);
    return PlacementRepair.settle(constraints, constraints.turns(surface) ? aim(near) : near);
  }

  private Surface aim(Surface surface) {
    FarFieldBudget.End facing = budget.panel(surface);
    FarFieldBudget.End open =
        new FarFieldBudget.End(
            Terminal.isotropic(surface.position()), facing.gain(), facing.count());
    List<Neighbour> sources =
        Stream.concat(
                feeds.near(surface.position()).stream()
                    .filter(feed -> !stations.isEmpty())
                    .map(feed -> stations.get(feed.index())),
                earlier.stream())
            .toList();
    List<View> in = views(sources, open);
    List<View> out = views(sinks, open);
    List<Vec3> choices = new ArrayList<>(out.stream().flatMap(View::directions).toList());
    choices.add(
        out.stream().limit(targets.size()).map(View::pull).reduce(Vec3.ZERO, Vec3::plus).unit());
    Vec3 best = surface.mounting().normal();
    double most = 0;
    for (Vec3 from : in.stream().flatMap(View::directions).distinct().toList()) {
      for (Vec3 to : choices) {
        Vec3 normal = from.plus(to).unit();
        double merit =
            merit(
                normal,
                sources,
                in,
                out,
                RouteEstimator.efficiency(surface.hardware(), constraints.plan().radio()));
        if (merit > most) {
          most = merit;
          best = normal;
        }
      }
    }
    return surface.withMounting(surface.mounting().facing(best));
  }

  /** About the weighted sum rate that the surface adds, facing this way. */
  private double merit(
      Vec3 normal, List<Neighbour> sources, List<View> in, List<View> out, double efficiency) {
    double[] inward = in.stream().mapToDouble(view -> view.gain(normal)).toArray();
    double[] onward = out.stream().mapToDouble(view -> view.gain(normal)).toArray();
    double merit = 0;
    for (int k = 0; k < targets.size(); k++) {
      double arriving = 0;
      for (int s = 0; s < inward.length; s++) {
        arriving = Math.max(arriving, sources.get(s).gains().get(k) * inward[s]);
      }
      double leaving = 0;
      for (int t = 0; t < onward.length; t++) {
        leaving = Math.max(leaving, onward[t] * sinks.get(t).gains().get(k));
      }
      merit +=
          targets.get(k).weight()
              * Math.log1p(efficiency * arriving * leaving / (1 + otherwise[k]));
    }
    return merit;
  }

  /**
   * Traced from the neighbours, which stay where they are while the surface is tried here and
   * there.
   */
  private List<View> views(List<Neighbour> neighbours, FarFieldBudget.End open) {
    return neighbours.stream()
        .map(
            neighbour -> {
              PathSet paths = budget.paths(neighbour.end(), open);
              return new View(
                  paths.strongest(PATHS_COUNTED),
                  FarFieldBudget.apertures(neighbour.end(), open, paths));
            })
        .toList();
  }
}

package org.risplanner.advisor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risplanner.analysis.Routes;
import org.risplanner.channel.Sight;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;

/** Turns one surface, wherever it is put, the way that link budgets say serves the targets best. */
final class Aiming {
  private static final int MOST_TARGETS = 6;

  /**
   * A point that signals come from or go to, with the gain beyond it: one in all, or one for each
   * target.
   */
  private record Neighbour(Sight.End end, List<Double> gains) {}

  private final Constraints constraints;
  private final Sight sight;
  private final List<User> targets;
  private final List<Neighbour> sources = new ArrayList<>();
  private final List<Neighbour> sinks = new ArrayList<>();
  private final double[] otherwise;

  /** For the surface at {@code index}, with the others as they are. */
  Aiming(Constraints constraints, List<User> targets, List<Surface> surfaces, int index) {
    this.constraints = constraints;
    this.targets = targets;
    sight = constraints.sight();
    Plan plan = constraints.plan();
    double snr = Decibels.toRatio(plan.layout().baseStation().powerDbm() - plan.radio().noiseDbm());
    List<Neighbour> lit = new ArrayList<>(List.of(new Neighbour(sight.station(), List.of(snr))));
    List<Integer> numbers = new ArrayList<>(List.of(Link.BASE_STATION));
    for (int l = 0; l < surfaces.size(); l++) {
      Sight.End panel = sight.panel(surfaces.get(l));
      double arriving = 0;
      for (int i = 0; i < lit.size(); i++) {
        if (plan.links().contains(new Link(numbers.get(i), l))) {
          if (l == index) {
            sources.add(lit.get(i));
          }
          arriving =
              Math.max(arriving, lit.get(i).gains().get(0) * sight.gain(lit.get(i).end(), panel));
        }
      }
      if (l != index) {
        lit.add(
            new Neighbour(
                panel, List.of(arriving * Routes.efficiency(surfaces.get(l).hardware()))));
        numbers.add(l);
      }
    }
    otherwise =
        targets.stream()
            .mapToDouble(
                user ->
                    lit.stream()
                        .skip(plan.links() == LinkSet.ALL ? 0 : 1)
                        .mapToDouble(
                            from -> from.gains().get(0) * sight.gain(from.end(), sight.user(user)))
                        .sum())
            .toArray();
    targets.forEach(
        user ->
            sinks.add(
                new Neighbour(
                    sight.user(user),
                    targets.stream().map(each -> each.equals(user) ? 1.0 : 0).toList())));
    for (int l = surfaces.size() - 1; l > index && plan.links() != LinkSet.SINGLE_BOUNCE; l--) {
      Sight.End panel = sight.panel(surfaces.get(l));
      sinks.add(
          new Neighbour(
              panel,
              IntStream.range(0, targets.size())
                  .mapToObj(
                      k ->
                          sinks.stream()
                              .mapToDouble(
                                  next -> next.gains().get(k) * sight.gain(panel, next.end()))
                              .max()
                              .orElseThrow())
                  .toList()));
    }
  }

  /** A few of the users and clusters, which stand for all. */
  static List<User> targets(Layout layout) {
    List<User> all = Routes.targets(layout);
    List<User> weighted = all.stream().filter(user -> user.weight() > 0).toList();
    return Spots.spread(weighted.isEmpty() ? all : weighted, MOST_TARGETS);
  }

  /** The surface near its place, aimed and within the rules; empty if that cannot be. */
  Optional<Surface> place(Surface surface) {
    Surface near = Nudges.nudged(constraints, surface);
    return Nudges.settle(constraints, constraints.turns(surface) ? aim(near) : near);
  }

  private Surface aim(Surface surface) {
    Sight.End facing = sight.panel(surface);
    Sight.End open = new Sight.End(surface.position(), Vec3.ZERO, facing.gain(), facing.count());
    double[] in =
        sources.stream()
            .mapToDouble(source -> source.gains().get(0) * sight.gain(source.end(), open))
            .toArray();
    double[] out = sinks.stream().mapToDouble(sink -> sight.gain(open, sink.end())).toArray();
    List<Vec3> back = ways(sources, open);
    List<Vec3> onward = ways(sinks, open);
    List<Vec3> choices = new ArrayList<>(onward);
    choices.add(
        IntStream.range(0, targets.size())
            .mapToObj(k -> onward.get(k).times(Math.sqrt(out[k])))
            .reduce(Vec3.ZERO, Vec3::plus)
            .unit());
    Vec3 best = surface.mounting().normal();
    double most = 0;
    for (Vec3 from : back) {
      for (Vec3 to : choices) {
        Vec3 normal = from.plus(to).unit();
        double arriving =
            IntStream.range(0, in.length)
                .mapToDouble(s -> in[s] * Math.max(0, back.get(s).dot(normal)))
                .max()
                .orElse(0);
        double merit = 0;
        for (int k = 0; k < targets.size(); k++) {
          double leaving = 0;
          for (int t = 0; t < out.length; t++) {
            leaving =
                Math.max(leaving, out[t] * sinks.get(t).gains().get(k) * onward.get(t).dot(normal));
          }
          merit += targets.get(k).weight() * Math.log1p(arriving * leaving / (1 + otherwise[k]));
        }
        if (merit > most) {
          most = merit;
          best = normal;
        }
      }
    }
    return surface.withMounting(surface.mounting().facing(best));
  }

  private static List<Vec3> ways(List<Neighbour> neighbours, Sight.End from) {
    return neighbours.stream()
        .map(neighbour -> neighbour.end().position().minus(from.position()).unit())
        .toList();
  }
}

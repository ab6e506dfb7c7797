package org.risplanner.analysis.routes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.beamforming.Rates;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.ZoneArea;

/** Estimates, from link budgets alone, the best route to each user through a plan's surfaces. */
public final class RouteEstimator {
  /** Another order must raise the estimated sum rate by this factor to be worth a word. */
  private static final double CLEARLY = 1.1;

  private static final int POINTS_IN_A_ZONE = 4;

  private final Plan plan;
  private final int count;

  private final List<User> targets;
  private final FarFieldBudget budget;
  private final Feeds feeds;
  private final double[] efficiencies;
  private final List<FarFieldBudget.End> panels;

  /** By target, see {@link Feeds#disturbance}. */
  private final Map<User, double[]> disturbances = new HashMap<>();

  /** Gains by their two ends, each traced when it is first needed. */
  private final Map<List<FarFieldBudget.End>, Double> gains = new HashMap<>();

  /**
   * {@code budget} must be of a plan with the same walls and radio. An instance belongs to one
   * thread.
   */
  public RouteEstimator(Plan plan, FarFieldBudget budget) {
    this(plan, budget, plan.layout().surfaces(), targets(plan.layout()));
  }

  /** For other surfaces and targets than the plan's own. */
  public RouteEstimator(
      Plan plan, FarFieldBudget budget, List<Surface> surfaces, List<User> targets) {
    this.plan = plan;
    this.budget = budget;

    this.targets = targets;
    feeds = new Feeds(plan, budget);
    count = surfaces.size();
    panels = surfaces.stream().map(budget::panel).toList();
    efficiencies =
        surfaces.stream()
            .mapToDouble(surface -> efficiency(surface.hardware(), plan.radio()))
            .toArray();
  }

  /**
   * A few points of each zone, the fixed users, and one at the centre of each cluster with the
   * weight of all its users.
   */
  public static List<User> targets(Layout layout) {
    Stream<User> inZones =
        IntStream.range(0, layout.zones().size())
            .filter(z -> !layout.zones().get(z).excluded())
            .boxed()
            .flatMap(
                z ->
                    new ZoneArea(layout, z)
                        .spread(POINTS_IN_A_ZONE, 0).stream()
                            .map(layout.zones().get(z).withWeight(1)::userAt));
    return Stream.concat(
            Stream.concat(inZones, layout.users().stream()),
            layout.clusters().stream()
                .map(
                    cluster ->
                        cluster
                            .userAt(cluster.center())
                            .withWeight(
                                Math.min(Limits.WEIGHT.max(), cluster.weight() * cluster.users()))))
        .toList();
  }

  /**
   * The share of power that an aimed reflection keeps, after its loss and the rounding of its
   * phases.
   */
  public static double efficiency(Hardware hardware, Radio radio) {
    return Decibels.toRatio(-hardware.lossDb())
        * Math.pow(ElementReflection.of(hardware, radio.frequencyHz()).coherence(), 2);
  }

  /**
   * Each target's SINR if it alone were served, over its best route with the surfaces in this
   * order.
   */
  public double[] snr(List<Integer> order) {
    return snr(order, -1);
  }

  /** The same, without the surface at {@code absent}. */
  public double[] snr(List<Integer> order, int absent) {
    double[] best = new double[targets.size()];
    for (Feeds.Feed feed : feeding()) {
      double[] reflected = reflected(feed, order, absent);
      for (int k = 0; k < best.length; k++) {
        best[k] = Math.max(best[k], reflected[k] / disturbance(feed, k));
      }
    }
    for (int k = 0; k < best.length && plan.links() == LinkSet.ALL; k++) {
      FarFieldBudget.End user = budget.user(targets.get(k));
      for (Feeds.Feed feed : feeds.near(user.position())) {
        best[k] =
            Math.max(best[k], feed.transmitSnr() * gain(feed.end(), user) / disturbance(feed, k));
      }
    }
    return best;
  }

  /** Each target's SNR from one base station, over its best route by the surfaces. */
  public double[] reflected(Feeds.Feed feed, List<Integer> order, int absent) {
    double[] leaving = leaving(feed, order, absent);
    double[] best = new double[targets.size()];
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < best.length && leaving[i] > 0; k++) {
        best[k] =
            Math.max(
                best[k], leaving[i] * gain(budget.user(targets.get(k)), panels.get(order.get(i))));
      }
    }
    return best;
  }

  public Feeds feeds() {
    return feeds;
  }

  /** The base stations that are near any of the surfaces. */
  public List<Feeds.Feed> feeding() {
    return panels.stream()
        .flatMap(panel -> feeds.near(panel.position()).stream())
        .distinct()
        .toList();
  }

  /** The noise and the interference over the noise, at a target that this base station serves. */
  public double disturbance(Feeds.Feed feed, int target) {
    return disturbances.computeIfAbsent(targets.get(target), feeds::disturbance)[feed.index()];
  }

  /**
   * One base station's power over the noise that leaves each place in an order, by its best route.
   * Nothing passes the surface at {@code absent}, which may be −1.
   */
  public double[] leaving(Feeds.Feed feed, List<Integer> order, int absent) {
    double[] leaving = new double[count];
    for (int i = 0; i < count; i++) {
      if (i == absent) {
        continue;
      }
      FarFieldBudget.End panel = panels.get(order.get(i));
      double arriving =
          plan.links().contains(new Link(Link.BASE_STATION, i))
                  && feeds.near(panel.position()).contains(feed)
              ? feed.transmitSnr() * gain(feed.end(), panel)
              : 0;
      for (int before = 0; before < i; before++) {
        if (leaving[before] > 0 && plan.links().contains(new Link(before, i))) {
          arriving =
              Math.max(
                  arriving,
                  leaving[before] * hopGain() * gain(panels.get(order.get(before)), panel));
        }
      }
      leaving[i] = arriving * efficiencies[order.get(i)];
    }
    return leaving;
  }

  /**
   * The share of what arrives at a surface that its best route brings to a target, in the listed
   * order.
   */
  public double onward(int surface, int target) {
    double best = gain(budget.user(targets.get(target)), panels.get(surface));
    for (int next = surface + 1; next < count; next++) {
      if (plan.links().contains(new Link(surface, next))) {
        best =
            Math.max(
                best,
                hopGain() * gain(panels.get(surface), panels.get(next)) * onward(next, target));
      }
    }
    return best * efficiencies[surface];
  }

  /** The extra gain on a link between two surfaces. */
  public double hopGain() {
    return Decibels.toRatio(plan.radio().interSurfaceGainDb());
  }

  private double gain(FarFieldBudget.End from, FarFieldBudget.End to) {
    return gains.computeIfAbsent(List.of(from, to), ends -> budget.gain(from, to));
  }

  public List<Integer> listedOrder() {
    return IntStream.range(0, count).boxed().toList();
  }

  private double merit(List<Integer> order) {
    double[] snr = snr(order);
    return IntStream.range(0, snr.length)
        .mapToDouble(k -> targets.get(k).weight() * Rates.fromSinr(snr[k]))
        .sum();
  }

  /** An order of the surfaces that is clearly better than the listed one, if one is found. */
  public Optional<List<Integer>> betterOrder() {
    if (count < 2) {
      return Optional.empty();
    }
    List<Integer> best = new ArrayList<>(listedOrder());
    Collections.reverse(best);
    best = merit(best) > merit(listedOrder()) ? optimise(best) : optimise(listedOrder());
    return merit(best) > CLEARLY * merit(listedOrder()) + 0.01
        ? Optional.of(best)
        : Optional.empty();
  }

  /** Takes one surface at a time to another place in the list, for as long as that helps. */
  private List<Integer> optimise(List<Integer> order) {
    double present = merit(order);
    for (int move = 0; move < count * count; move++) {
      List<Integer> trial = new ArrayList<>(order);
      trial.add(move % count, trial.remove(move / count));
      if (merit(trial) > present * (1 + 1e-9)) {
        return optimise(trial);
      }
    }
    return order;
  }
}

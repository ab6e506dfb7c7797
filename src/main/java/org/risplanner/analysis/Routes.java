package org.risplanner.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.beamforming.Rates;
import org.risplanner.channel.Sight;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;

/** Estimates, from link budgets alone, the best route to each user through a plan's surfaces. */
public final class Routes {
  /** Another order must raise the estimated sum rate by this factor to be worth a word. */
  private static final double CLEARLY = 1.1;

  private final Plan plan;
  private final int count;
  private final List<User> targets;
  private final double[] direct;
  private final double[] feeds;
  private final double[][] hops;
  private final double[][] exits;

  /** {@code sight} must be of a plan with the same walls and radio. */
  public Routes(Plan plan, Sight sight) {
    this.plan = plan;
    List<Surface> surfaces = plan.layout().surfaces();
    count = surfaces.size();
    targets = targets(plan.layout());
    List<Sight.End> panels = surfaces.stream().map(sight::panel).toList();
    double extra =
        plan.links() == LinkSet.SINGLE_BOUNCE
            ? 0
            : Decibels.toRatio(plan.radio().interSurfaceGainDb());
    direct =
        targets.stream()
            .mapToDouble(
                user ->
                    plan.links() == LinkSet.ALL ? sight.gain(sight.station(), sight.user(user)) : 0)
            .toArray();
    feeds = panels.stream().mapToDouble(panel -> sight.gain(sight.station(), panel)).toArray();
    hops = new double[count][count];
    exits = new double[count][];
    for (int i = 0; i < count; i++) {
      double kept = efficiency(surfaces.get(i).hardware());
      Sight.End panel = panels.get(i);
      exits[i] =
          targets.stream()
              .mapToDouble(user -> kept * sight.gain(panel, sight.user(user)))
              .toArray();
      for (int j = 0; j < count; j++) {
        hops[i][j] = i == j ? 0 : kept * extra * sight.gain(panel, panels.get(j));
      }
    }
  }

  /** The fixed users, and one at the centre of each cluster with the weight of all its users. */
  public static List<User> targets(Layout layout) {
    return Stream.concat(
            layout.users().stream(),
            layout.clusters().stream()
                .map(
                    cluster ->
                        new User(
                            cluster.center(),
                            Math.min(Limits.WEIGHT.max(), cluster.weight() * cluster.users()),
                            cluster.gainDbi())))
        .toList();
  }

  /**
   * The share of power that an aimed reflection keeps, after its loss and the rounding of its
   * phases.
   */
  public static double efficiency(Hardware hardware) {
    return Decibels.toRatio(-hardware.lossDb()) * Math.pow(coherence(hardware.bits()), 2);
  }

  /** The mean of cos(rounding error): sin(π/2ᵇ)/(π/2ᵇ). */
  public static double coherence(int bits) {
    return bits == 0 ? 1 : Math.sin(Math.PI / (1 << bits)) / (Math.PI / (1 << bits));
  }

  /**
   * Each target's SNR if it alone were served, over its best route with the surfaces in this order.
   */
  public double[] snr(List<Integer> order) {
    double[] best = direct.clone();
    double[] arriving = new double[count];
    for (int i = 0; i < count; i++) {
      int here = order.get(i);
      arriving[i] = plan.links().contains(new Link(Link.BASE_STATION, i)) ? feeds[here] : 0;
      for (int before = 0; before < i; before++) {
        if (plan.links().contains(new Link(before, i))) {
          arriving[i] = Math.max(arriving[i], arriving[before] * hops[order.get(before)][here]);
        }
      }
      for (int k = 0; k < best.length; k++) {
        best[k] = Math.max(best[k], arriving[i] * exits[here][k]);
      }
    }
    Vectors.scale(
        Decibels.toRatio(plan.layout().baseStation().powerDbm() - plan.radio().noiseDbm()), best);
    return best;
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
    List<Integer> best = new ArrayList<>(listedOrder());
    Collections.reverse(best);
    best = merit(best) > merit(listedOrder()) ? climb(best) : climb(listedOrder());
    return merit(best) > CLEARLY * merit(listedOrder()) + 0.01
        ? Optional.of(best)
        : Optional.empty();
  }

  /** Takes one surface at a time to another place in the list, for as long as that helps. */
  private List<Integer> climb(List<Integer> order) {
    double present = merit(order);
    for (int move = 0; move < count * count; move++) {
      List<Integer> trial = new ArrayList<>(order);
      trial.add(move % count, trial.remove(move / count));
      if (merit(trial) > present * (1 + 1e-9)) {
        return climb(trial);
      }
    }
    return order;
  }
}

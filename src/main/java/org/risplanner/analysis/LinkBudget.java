package org.risplanner.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.beamforming.PathPower;
import org.risplanner.channel.ChannelModel;
import org.risplanner.channel.Channels;
import org.risplanner.channel.UserPlacement;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;

/**
 * Why each user gets what it gets: every path of the first draw, and the rates with and without
 * surfaces.
 */
public record LinkBudget(List<Line> lines, List<Gain> gains) {
  /** Paths further below a user's strongest than this are left out, but for the direct one. */
  private static final double WEAKEST_DB = 60;

  private static final int MOST_PATHS = 6;

  /**
   * One path to one user. Sent less the three losses, plus the array gain, is what is received.
   *
   * @param via the surfaces passed, in order
   * @param metres the length of each leg
   * @param sentDbm the power of the user's stream
   * @param spreadingDb lost from one antenna through one element of each surface, with their gains
   * @param wallsDb 300 if a leg is opaque
   * @param reflectionDb the surfaces' losses, less any extra gain between them
   * @param arrayGainDb what the antennas and elements add together, as they are set
   */
  public record Line(
      int user,
      List<Integer> via,
      List<Double> metres,
      double sentDbm,
      double spreadingDb,
      double wallsDb,
      double reflectionDb,
      double arrayGainDb,
      double receivedDbm) {}

  /**
   * One user's mean rates in bit/s/Hz.
   *
   * @param powerDbm received in the first draw, over all streams: the figure on the power map
   */
  public record Gain(int user, double with, double without, double powerDbm) {}

  /** Empty if cancelled. */
  public static Optional<LinkBudget> of(
      Evaluation evaluation, int threads, Cancellation cancellation) {
    Plan plan = evaluation.plan();
    Optional<Averages> bare =
        plan.withoutSurfaces()
            .map(
                same ->
                    same.withSampling(
                        sampling -> sampling.withRealizations(evaluation.averages().draws())))
            .flatMap(same -> Evaluator.evaluate(same, threads, cancellation, progress -> {}))
            .map(Evaluation::averages);
    Plan clear = plan.withRadio(radio -> radio.withRicianFactor(Double.POSITIVE_INFINITY));
    Map<Link, double[]> walled = meanGains(clear);
    Map<Link, double[]> open =
        plan.activeWalls().isEmpty()
            ? walled
            : meanGains(clear.withLayout(layout -> layout.withWalls(List.of())));
    double[] powers =
        evaluation.first().solution().receivedWatts(new ChannelModel().channels(plan, 0));
    List<Line> lines = new ArrayList<>();
    List<Gain> gains = new ArrayList<>();
    for (int k = 0; k < plan.layout().userCount(); k++) {
      int user = k;
      List<Line> all =
          evaluation.first().paths().stream()
              .map(path -> line(evaluation, path, user, walled, open))
              .filter(line -> line.spreadingDb() < -Decibels.FLOOR)
              .sorted(
                  Comparator.comparingDouble(Line::receivedDbm)
                      .thenComparingDouble(line -> -line.wallsDb())
                      .reversed())
              .toList();
      IntStream.range(0, all.size())
          .filter(
              i ->
                  i == 0
                      || all.get(i).via().isEmpty()
                      || (i < MOST_PATHS
                          && all.get(i).receivedDbm()
                              > Math.max(Decibels.FLOOR, all.get(0).receivedDbm() - WEAKEST_DB)))
          .mapToObj(all::get)
          .forEach(lines::add);
      gains.add(
          new Gain(
              k,
              evaluation.averages().userRate(k),
              bare.map(averages -> averages.userRate(user)).orElse(0.0),
              Decibels.of(1000 * powers[k])));
    }
    return cancellation.requested()
        ? Optional.empty()
        : Optional.of(new LinkBudget(List.copyOf(lines), List.copyOf(gains)));
  }

  /** The mean power gain of each link's coefficients, for each user. */
  private static Map<Link, double[]> meanGains(Plan plan) {
    Channels channels = new ChannelModel().channels(plan, 0);
    Map<Link, double[]> gains = new HashMap<>();
    channels
        .links()
        .forEach(
            (link, matrix) -> {
              double mean = matrix.power() / matrix.rows();
              gains.put(
                  link,
                  IntStream.range(0, channels.users())
                      .mapToDouble(
                          k -> (link.reachesUsers() ? matrix.rowPower(k) : mean) / matrix.columns())
                      .toArray());
            });
    return gains;
  }

  private static Line line(
      Evaluation evaluation,
      PathPower path,
      int user,
      Map<Link, double[]> walled,
      Map<Link, double[]> open) {
    Plan plan = evaluation.plan();
    Layout layout = plan.layout();
    List<Double> metres = new ArrayList<>();
    double throughWalls = 1;
    double inOpen = 1;
    int from = Link.BASE_STATION;
    Vec3 here = layout.baseStation().position();
    for (int leg = 0; leg <= path.hops(); leg++) {
      Link link = new Link(from, leg < path.hops() ? path.via().get(leg) : Link.USERS);
      Vec3 next =
          link.reachesUsers()
              ? UserPlacement.users(plan, 0).get(user).position()
              : layout.surfaces().get(link.to()).position();
      metres.add(here.distanceTo(next));
      throughWalls *= Objects.requireNonNull(walled.get(link))[user];
      inOpen *= Objects.requireNonNull(open.get(link))[user];
      here = next;
      from = link.to();
    }
    double reflection =
        path.via().stream().mapToDouble(l -> layout.surfaces().get(l).hardware().lossDb()).sum()
            - Math.max(0, path.hops() - 1) * plan.radio().interSurfaceGainDb();
    double sent = evaluation.first().solution().precoder().transposed().rowPower(user);
    double received = path.userWatts().get(user);
    return new Line(
        user,
        path.via(),
        List.copyOf(metres),
        Decibels.of(1000 * sent),
        inOpen > 0 ? -10 * Math.log10(inOpen) - reflection : -Decibels.FLOOR,
        inOpen > 0 ? 0 - Decibels.of(throughWalls / inOpen) : 0,
        reflection,
        received > 0 ? Decibels.of(received / sent / throughWalls) : 0,
        Decibels.of(1000 * received));
  }
}

package org.risplanner.analysis.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.routes.LinkPaths;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.UserSignal;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.channel.model.LinkGain;
import org.risplanner.channel.model.PropagationModel;
import org.risplanner.channel.network.Network;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * Why each user gets what it gets: every path of the first realization, and the rates with and
 * without surfaces.
 *
 * @param legs the propagation paths of each link that a line passes
 * @param servedWith the mean number of users served with the surfaces
 */
public record LinkBudget(
    List<Line> lines,
    List<Gain> gains,
    List<Reception> receptions,
    List<LinkPaths> legs,
    double servedWith,
    double servedWithout) {
  /** Paths further below a user's strongest than this are left out, but for the direct one. */
  private static final double WEAKEST_DB = 60;

  private static final int MOST_PATHS = 6;

  /**
   * One path to one user. Sent less the three losses, plus the array gain, is what is received.
   *
   * @param via the surfaces passed, in order
   * @param metres the length of each leg, along its strongest propagation path
   * @param sentDbm the power of the user's stream, while and where it is served
   * @param freeSpaceLossDb lost from one antenna through one element of each surface, with their
   *     gains
   * @param wallsDb what the building takes beyond that, less what further paths add; 300 if a leg
   *     is opaque
   * @param reflectionDb the surfaces' losses, less any extra gain between them
   * @param arrayGainDb what the antennas and elements add together, as they are set
   */
  public record Line(
      int user,
      List<Integer> via,
      List<Double> metres,
      double sentDbm,
      double freeSpaceLossDb,
      double wallsDb,
      double reflectionDb,
      double arrayGainDb,
      double receivedDbm) {}

  /**
   * One user's mean rates in bit/s/Hz.
   *
   * @param powerDbm received in the first realization, over all streams: the figure on the power
   *     map
   */
  public record Gain(int user, double with, double without, double powerDbm) {}

  /**
   * From one user's signal to its rate in the first realization. Powers are means over the time and
   * the subcarriers in which it is served.
   *
   * @param sinrDb the steady SINR that would give its rate while it is served; without service,
   *     that of the mean powers
   * @param airtime the share of the time and the band in which it is served
   * @param rate in bit/s/Hz: the throughput at that SINR, times that share
   */
  public record Reception(
      int user,
      double signalDbm,
      double interferenceAndNoiseDbm,
      double sinrDb,
      double airtime,
      double rate) {
    /**
     * What is lost because the SINR is uneven over the band and the turns, or above what the
     * throughput can use.
     */
    public double unusedDb() {
      return signalDbm - interferenceAndNoiseDbm - sinrDb;
    }

    static Reception of(int user, UserSignal signal, Rates rates, Plan plan) {
      double disturbance =
          signal.interferenceWatts() + Decibels.dbmToWatts(plan.radio().noiseDbm());
      double airtime = rates.airtime(user);
      double sinr =
          airtime == 0
              ? signal.signalWatts() / disturbance
              : plan.solver().throughput().sinrFor(rates.rate(user) / airtime * (1 - 1e-12));
      return new Reception(
          user,
          Decibels.of(1000 * signal.signalWatts()),
          Decibels.of(1000 * disturbance),
          Decibels.of(sinr),
          airtime,
          rates.rate(user));
    }
  }

  public static LinkBudget of(Evaluation evaluation, Task task) {
    Plan plan = evaluation.plan();
    Optional<Averages> bare = Simulation.of(plan).withoutSurfaces(task);
    Network network = Network.of(plan, 0);
    PropagationModel model = PropagationModel.of(plan, TraceAccuracy.FULL);
    Map<Link, List<LinkGain>> links =
        network.places().stream()
            .collect(
                Collectors.toMap(
                    place -> place, place -> model.gains(network.links(place).get(0))));
    Solution solution = evaluation.first().solution();
    Channels channels = new ChannelGenerator().acrossBand(plan, 0);
    double[] powers = solution.receivedWatts(channels);
    List<UserSignal> signals = UserSignal.of(channels, solution);
    List<Line> lines = new ArrayList<>();
    List<Gain> gains = new ArrayList<>();
    for (int k = 0; k < plan.layout().userCount(); k++) {
      int user = k;
      List<Line> all =
          signals.get(k).pathWatts().keySet().stream()
              .map(via -> line(plan, via, user, signals.get(user), links))
              .filter(line -> line.freeSpaceLossDb() < -Decibels.FLOOR)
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
    return new LinkBudget(
        List.copyOf(lines),
        List.copyOf(gains),
        IntStream.range(0, signals.size())
            .mapToObj(k -> Reception.of(k, signals.get(k), solution.rates(), plan))
            .toList(),
        legs(evaluation, lines),
        evaluation.averages().usersServed(),
        bare.map(Averages::usersServed).orElse(0.0));
  }

  private static List<LinkPaths> legs(Evaluation evaluation, List<Line> lines) {
    Set<List<Item>> passed = new HashSet<>();
    for (Line line : lines) {
      List<Item> stops = new ArrayList<>(List.of(Item.BASE_STATION));
      line.via().forEach(surface -> stops.add(Item.surface(surface)));
      stops.add(Item.user(line.user()));
      IntStream.range(1, stops.size()).forEach(i -> passed.add(stops.subList(i - 1, i + 1)));
    }
    return evaluation.first().findings().links().stream()
        .filter(link -> passed.contains(List.of(link.from(), link.to())))
        .toList();
  }

  private static Line line(
      Plan plan, List<Integer> via, int user, UserSignal signal, Map<Link, List<LinkGain>> links) {
    Layout layout = plan.layout();
    List<Double> metres = new ArrayList<>();
    double throughWalls = 1;
    double inOpen = 1;
    int from = Link.BASE_STATION;

    for (int leg = 0; leg <= via.size(); leg++) {
      Link link = new Link(from, leg < via.size() ? via.get(leg) : Link.USERS);
      LinkGain gain = Objects.requireNonNull(links.get(link)).get(link.reachesUsers() ? user : 0);
      metres.add(gain.metres());
      throughWalls *= gain.mean();
      inOpen *= gain.inFreeSpace();
      from = link.to();
    }
    double reflection =
        via.stream().mapToDouble(l -> layout.surfaces().get(l).hardware().lossDb()).sum()
            - Math.max(0, via.size() - 1) * plan.radio().interSurfaceGainDb();
    double sent = signal.sentWatts();
    double received = signal.pathWatts().getOrDefault(via, 0.0);
    return new Line(
        user,
        via,
        List.copyOf(metres),
        Decibels.of(1000 * sent),
        inOpen > 0 ? -10 * Math.log10(inOpen) - reflection : -Decibels.FLOOR,
        inOpen > 0 ? 0 - Decibels.of(throughWalls / inOpen) : 0,
        reflection,
        received > 0 ? Decibels.of(received / sent / throughWalls) : 0,
        Decibels.of(1000 * received));
  }
}

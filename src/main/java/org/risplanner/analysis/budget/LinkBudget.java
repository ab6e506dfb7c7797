package org.risplanner.analysis.budget;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.routes.LinkPaths;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.SignalSource;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.UserSignal;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.channel.network.Association;
import org.risplanner.channel.network.Network;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/**
 * Why each user gets what it gets: every path of the first realization, and the rates with and
 * without surfaces.
 *
 * @param interference for each user, from the strongest other base station on
 * @param legs the propagation paths of each link that a line passes
 * @param servedWith the mean number of users served with the surfaces
 */
public record LinkBudget(
    List<Line> lines,
    List<Gain> gains,
    List<Reception> receptions,
    List<Interference> interference,
    List<LinkPaths> legs,
    double servedWith,
    double servedWithout) {

  /** Of a user's base stations, so many are listed that send to it, and as many that interfere. */
  private static final int MOST_SOURCES = 4;

  /** An interferer is left out if it is further below the noise along every path. */
  private static final double BELOW_NOISE_DB = 20;

  /**
   * One path to one user. Sent less the three losses, plus the array gain, is what is received.
   *
   * @param station the index of the base station that it leaves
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
      int station,
      List<Integer> via,
      List<Double> metres,
      double sentDbm,
      double freeSpaceLossDb,
      double wallsDb,
      double reflectionDb,
      double arrayGainDb,
      double receivedDbm) {}

  /**
   * What a user receives of another base station's streams, within its own channel and while it is
   * served.
   *
   * @param via the strongest route over surfaces; empty if there is none
   * @param reflectedDbm along all routes over surfaces, each taken alone
   * @param totalDbm along all paths together. It is below {@code directDbm} where the surfaces
   *     cancel the direct path.
   */
  public record Interference(
      int user,
      int station,
      double sentDbm,
      double directDbm,
      List<Integer> via,
      double reflectedDbm,
      double totalDbm) {
    static Interference of(int user, SignalSource source) {
      List<Map.Entry<List<Integer>, Double>> reflected =
          source.pathWatts().entrySet().stream()
              .filter(path -> !path.getKey().isEmpty() && path.getValue() > 0)
              .toList();
      return new Interference(
          user,
          source.station(),
          dbm(source.sentWatts()),
          dbm(source.pathWatts().getOrDefault(List.of(), 0.0)),
          reflected.stream()
              .max(Map.Entry.comparingByValue())
              .map(Map.Entry::getKey)
              .orElse(List.of()),
          dbm(reflected.stream().mapToDouble(Map.Entry::getValue).sum()),
          dbm(source.watts()));
    }
  }

  /**
   * One user's mean rates in bit/s/Hz.
   *
   * @param powerDbm received in the first realization, over all streams: with one base station, the
   *     figure on the power map
   */
  public record Gain(int user, double with, double without, double powerDbm) {}

  /**
   * From one user's signal to its rate in the first realization. Powers are means over the time and
   * the subcarriers in which it is served.
   *
   * @param station the index of its base station
   * @param sinrDb the steady SINR that would give its rate while it is served; without service,
   *     that of the mean powers
   * @param airtime the share of the time and the band in which it is served
   * @param rate in bit/s/Hz: the throughput at that SINR, times that share
   */
  public record Reception(
      int user,
      int station,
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
          rates.serving().get(user),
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
    Solution solution = evaluation.first().solution();
    Network network = Network.of(plan, 0, Association.of(solution.rates().serving()));
    Channels channels = new ChannelGenerator().acrossBand(network);
    double[] powers = solution.receivedWatts(channels);
    List<UserSignal> signals = UserSignal.of(channels, solution);
    BudgetLines maker = new BudgetLines(network);
    List<Line> lines = new ArrayList<>();
    List<Interference> interference = new ArrayList<>();
    for (int k = 0; k < signals.size(); k++) {
      int user = k;
      List<SignalSource> sources = signals.get(k).sources();
      sources.stream()
          .filter(source -> !source.interferes())
          .limit(MOST_SOURCES)
          .forEach(source -> lines.addAll(maker.of(user, source)));
      sources.stream()
          .filter(SignalSource::interferes)
          .map(source -> Interference.of(user, source))
          .filter(
              each ->
                  Math.max(each.totalDbm(), each.directDbm())
                      > plan.radio().noiseDbm() - BELOW_NOISE_DB)
          .limit(MOST_SOURCES)
          .forEach(interference::add);
    }
    return new LinkBudget(
        List.copyOf(lines),
        IntStream.range(0, signals.size())
            .mapToObj(
                k ->
                    new Gain(
                        k,
                        evaluation.averages().userRate(k),
                        bare.map(averages -> averages.userRate(k)).orElse(0.0),
                        dbm(powers[k])))
            .toList(),
        IntStream.range(0, signals.size())
            .mapToObj(k -> Reception.of(k, signals.get(k), solution.rates(), plan))
            .toList(),
        List.copyOf(interference),
        legs(evaluation, lines),
        evaluation.averages().usersServed(),
        bare.map(Averages::usersServed).orElse(0.0));
  }

  private static double dbm(double watts) {
    return Decibels.of(1000 * watts);
  }

  private static List<LinkPaths> legs(Evaluation evaluation, List<Line> lines) {
    Set<List<Item>> passed = new HashSet<>();
    for (Line line : lines) {
      List<Item> stops = new ArrayList<>(List.of(Item.baseStation(line.station())));
      line.via().forEach(surface -> stops.add(Item.surface(surface)));
      stops.add(Item.user(line.user()));
      IntStream.range(1, stops.size()).forEach(i -> passed.add(stops.subList(i - 1, i + 1)));
    }
    return evaluation.first().findings().links().stream()
        .filter(link -> passed.contains(List.of(link.from(), link.to())))
        .toList();
  }
}

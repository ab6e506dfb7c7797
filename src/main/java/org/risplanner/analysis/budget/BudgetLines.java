package org.risplanner.analysis.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.risplanner.beamforming.SignalSource;
import org.risplanner.channel.model.LinkGain;
import org.risplanner.channel.model.PropagationModel;
import org.risplanner.channel.network.Network;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;

/** Splits what a user receives along each path into the terms of a link budget. */
final class BudgetLines {
  /** Paths further below a user's strongest than this are left out, but for the direct one. */
  private static final double WEAKEST_DB = 60;

  private static final int MOST_PATHS = 6;
  private final Network network;

  /** By the base station and the link. */
  private final Map<List<Object>, List<LinkGain>> gains = new HashMap<>();

  BudgetLines(Network network) {
    this.network = network;
  }

  /** The paths from one base station that matter, from the strongest on. */
  List<LinkBudget.Line> of(int user, SignalSource source) {
    List<LinkBudget.Line> all =
        source.pathWatts().keySet().stream()
            .map(via -> line(via, user, source))
            .filter(line -> line.freeSpaceLossDb() < -Decibels.FLOOR)
            .sorted(
                Comparator.comparingDouble(LinkBudget.Line::receivedDbm)
                    .thenComparingDouble(line -> -line.wallsDb())
                    .reversed())
            .toList();
    return IntStream.range(0, all.size())
        .filter(
            i ->
                i == 0
                    || all.get(i).via().isEmpty()
                    || (i < MOST_PATHS
                        && all.get(i).receivedDbm()
                            > Math.max(Decibels.FLOOR, all.get(0).receivedDbm() - WEAKEST_DB)))
        .mapToObj(all::get)
        .toList();
  }

  private LinkGain gain(int station, Link link, int user) {
    Network.Member member =
        network.members().stream()
            .filter(each -> each.cell().station() == station)
            .findFirst()
            .orElseThrow();
    return gains
        .computeIfAbsent(
            List.of(station, link),
            missing ->
                PropagationModel.of(member.cell(), TraceAccuracy.FULL)
                    .gains(member.cell().link(link)))
        .get(link.reachesUsers() ? member.users().indexOf(user) : 0);
  }

  private LinkBudget.Line line(List<Integer> via, int user, SignalSource signal) {
    Plan plan = network.plan();
    Layout layout = plan.layout();
    List<Double> metres = new ArrayList<>();
    double throughWalls = 1;
    double inOpen = 1;
    int from = Link.BASE_STATION;

    for (int leg = 0; leg <= via.size(); leg++) {
      Link link = new Link(from, leg < via.size() ? via.get(leg) : Link.USERS);
      LinkGain gain = gain(signal.station(), link, user);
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
    return new LinkBudget.Line(
        user,
        signal.station(),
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

package org.risplanner.channel.network;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.math.Decibels;
import org.risplanner.math.RandomStream;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.plan.Zone;

/**
 * One base station with the relays and the receivers that hear it, in one realization. Signals pass
 * the relays in their order.
 *
 * @param plan with this base station {@linkplain BaseStations#alone alone}
 * @param station its index in the whole plan
 * @param stations how many are on in all
 */
public record Cell(
    Plan plan,
    int station,
    int realization,
    Node.Transmitter transmitter,
    List<Node.Relay> relays,
    List<Node.Receiver> receivers,
    int stations) {
  private static final long FADING_STREAM = 2;
  private static final long OTHER_SEED = 7919;

  /**
   * Among several base stations, a path counts if it can bring a user this share of the noise, or a
   * whole panel that share.
   */
  private static final double LEAST_AT_USER = 1e-3;

  private static final double LEAST_AT_PANEL = 0.1;

  /** Of the first base station that is on, with no receivers. */
  public static Cell first(Plan plan) {
    return of(plan, BaseStations.indicesOn(plan.layout()).get(0));
  }

  /** Of a base station that is on, with no receivers. */
  public static Cell of(Plan plan, int station) {
    return of(plan, station, 0, List.of());
  }

  /** Of each base station that is on, with no receivers. */
  public static List<Cell> all(Plan plan) {
    return BaseStations.indicesOn(plan.layout()).stream().map(b -> of(plan, b)).toList();
  }

  /**
   * Fading follows the base station's place among those that are on, so that one which is off
   * leaves no trace.
   */
  static Cell of(Plan whole, int station, int realization, List<Node.Receiver> receivers) {
    Plan plan = BaseStations.alone(whole, station);
    Layout layout = plan.layout();
    List<Integer> on = BaseStations.indicesOn(whole.layout());
    long seed = plan.sampling().seed();
    return new Cell(
        plan,
        station,
        realization,
        Node.Transmitter.of(plan, seed + (seed > 0 ? -1 : 1) * OTHER_SEED * on.indexOf(station)),
        IntStream.range(0, layout.surfaces().size())
            .mapToObj(
                l -> Node.Relay.of(layout.ids().surfaces().get(l), layout.surfaces().get(l), plan))
            .toList(),
        receivers,
        on.size());
  }

  /** Whether others are on too. Paths far below the noise are then not traced. */
  public boolean several() {
    return stations > 1;
  }

  /** The base station itself. */
  public BaseStation baseStation() {
    return plan.layout().baseStation();
  }

  /** Its power over the noise. */
  public double transmitSnr() {
    return Decibels.toRatio(baseStation().powerDbm() - plan.radio().noiseDbm());
  }

  /** With the paths as they are, and no diffuse scattering. */
  public Cell withoutScattering() {
    return new Cell(
        plan.withRadio(radio -> radio.withRicianFactor(Double.POSITIVE_INFINITY)),
        station,
        realization,
        transmitter,
        relays,
        receivers,
        stations);
  }

  /**
   * Where the plan's link set has links, ordered by where they start. With no receivers, none leads
   * to the users.
   */
  public List<Link> places() {
    return plan.links().links(relays.size()).stream()
        .filter(place -> !place.reachesUsers() || !receivers.isEmpty())
        .toList();
  }

  /**
   * To the receivers from the transmitter and then from each relay, whether or not the link set has
   * them.
   */
  public List<RadioLink> lastLinks() {
    return IntStream.range(Link.BASE_STATION, relays.size())
        .mapToObj(end -> link(new Link(end, Link.USERS)))
        .toList();
  }

  public RadioLink link(Link place) {
    boolean last = place.reachesUsers();
    boolean first = place.leavesBaseStation();
    Node from = first ? transmitter : relays.get(place.from());
    List<? extends Node> to = last ? receivers : List.of(relays.get(place.to()));
    return new RadioLink(
        place,
        from,
        to,
        first
            ? 0
            : (place.joinsSurfaces() ? plan.radio().interSurfaceGainDb() : 0)
                - relays.get(place.from()).hardware().lossDb(),
        new Fading(
            plan.radio().ricianFactor(),
            RandomStream.key(
                first ? transmitter.seed() : plan.sampling().seed(),
                realization,
                FADING_STREAM,
                from.id(),
                last ? Link.USERS : to.get(0).id()),
            last ? receivers.stream().map(Node::id).toList() : List.of()),
        first && several() ? leastGain(place) : 0);
  }

  /**
   * It does not depend on which users hear the cell, so that their paths are kept when that
   * changes.
   */
  private double leastGain(Link place) {
    Layout layout = plan.layout();
    double snr = transmitSnr() * transmitter.array().gain * transmitter.array().count();
    if (place.feedsSurface()) {
      AntennaArray panel = relays.get(place.to()).array();
      return LEAST_AT_PANEL / (snr * panel.gain * panel.count());
    }
    double mostDbi =
        Stream.of(
                layout.users().stream().map(User::gainDbi),
                layout.clusters().stream().map(Cluster::gainDbi),
                layout.zones().stream().map(Zone::gainDbi))
            .flatMap(gains -> gains)
            .reduce(Math::max)
            .orElseThrow();
    return LEAST_AT_USER / (snr * Decibels.toRatio(mostDbi));
  }
}

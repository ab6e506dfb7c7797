package org.risplanner.channel.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.math.RandomStream;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;

/**
 * One realization of a plan as nodes. Signals pass the relays in their order. Several transmitters
 * precode jointly, and share the first one's power.
 */
public record Network(
    Plan plan,
    int realization,
    List<Node.Transmitter> transmitters,
    List<Node.Relay> relays,
    List<Node.Receiver> receivers) {
  private static final long FADING_STREAM = 2;
  private static final long OTHER_SEED = 7919;

  public static Network of(Plan plan, int realization) {
    Layout layout = plan.layout();
    List<User> users = UserPlacement.users(plan, realization);
    return new Network(
        plan,
        realization,
        List.of(Node.Transmitter.of(plan, plan.sampling().seed())),
        IntStream.range(0, layout.surfaces().size())
            .mapToObj(
                l -> Node.Relay.of(layout.ids().surfaces().get(l), layout.surfaces().get(l), plan))
            .toList(),
        IntStream.range(0, users.size())
            .mapToObj(k -> Node.Receiver.of(layout.ids().users().get(k), users.get(k)))
            .toList());
  }

  /** With more base stations, each with fading of its own. */
  public Network plus(List<BaseStation> stations) {
    long seed = plan.sampling().seed();
    List<Node.Transmitter> all = new ArrayList<>(transmitters);
    stations.forEach(
        station ->
            all.add(
                Node.Transmitter.of(
                    plan.withBaseStation(old -> station),
                    seed + (seed > 0 ? -1 : 1) * OTHER_SEED * all.size())));
    return new Network(plan, realization, List.copyOf(all), relays, receivers);
  }

  /** Where the plan's link set has links, ordered by where they start. */
  public List<Link> places() {
    return plan.links().links(relays.size());
  }

  /** The link in one place, or one for each transmitter if it leaves them. */
  public List<RadioLink> links(Link place) {
    if (place.leavesBaseStation()) {
      return transmitters.stream().map(from -> link(place, from, 0, from.seed())).toList();
    }
    Node.Relay from = relays.get(place.from());
    return List.of(
        link(
            place,
            from,
            (place.joinsSurfaces() ? plan.radio().interSurfaceGainDb() : 0)
                - from.hardware().lossDb(),
            plan.sampling().seed()));
  }

  /**
   * To the receivers from the first transmitter and then from each relay, whether or not the link
   * set has them.
   */
  public List<RadioLink> lastLinks() {
    return IntStream.range(Link.BASE_STATION, relays.size())
        .mapToObj(end -> links(new Link(end, Link.USERS)).get(0))
        .toList();
  }

  private RadioLink link(Link place, Node from, double gainDb, long seed) {
    boolean last = place.reachesUsers();
    List<? extends Node> to = last ? receivers : List.of(relays.get(place.to()));
    return new RadioLink(
        place,
        from,
        to,
        gainDb,
        new Fading(
            plan.radio().ricianFactor(),
            RandomStream.key(
                seed, realization, FADING_STREAM, from.id(), last ? Link.USERS : to.get(0).id()),
            last ? receivers.stream().map(Node::id).toList() : List.of()));
  }
}

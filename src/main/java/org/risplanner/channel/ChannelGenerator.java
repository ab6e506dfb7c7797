package org.risplanner.channel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.channel.link.GeometryCache;
import org.risplanner.channel.link.JointLink;
import org.risplanner.channel.link.LinkDefinition;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.model.PropagationModel;
import org.risplanner.channel.network.Network;
import org.risplanner.channel.network.Node;
import org.risplanner.channel.network.RadioLink;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * Builds a plan's channels under its model. An instance remembers its last realization. It reuses
 * each link whose ends have not changed, and in another realization the link's geometry. It belongs
 * to one thread.
 */
@API(status = API.Status.INTERNAL)
public final class ChannelGenerator {

  private static final int TRACES_PER_JOB = 16;

  private final TraceAccuracy accuracy;
  private final Map<LinkDefinition, LinkMatrix> remembered = new HashMap<>();
  private final GeometryCache geometry = new GeometryCache();

  public ChannelGenerator() {
    this(TraceAccuracy.FULL);
  }

  /** The accuracy counts under the multipath model alone. */
  public ChannelGenerator(TraceAccuracy accuracy) {
    this.accuracy = accuracy;
  }

  /**
   * A generator for another thread, which begins with this one's geometry. Several threads may ask
   * at once, while this one builds nothing.
   */
  public ChannelGenerator sharingGeometry() {
    ChannelGenerator other = new ChannelGenerator(accuracy);
    other.geometry.addAll(geometry);
    return other;
  }

  /** One realization at the carrier frequency. They count from zero. */
  public Channels channels(Plan plan, int realization) {
    return channels(Network.of(plan, realization), List.of(Subcarrier.carrier(plan.radio())))
        .get(0);
  }

  /** The same, with its {@link Channels#subcarriers}: all that a solver needs. */
  public Channels acrossBand(Plan plan, int realization) {
    return acrossBand(Network.of(plan, realization));
  }

  public Channels acrossBand(Network network) {
    Radio radio = network.plan().radio();
    if (radio.subcarriers() == 1) {
      return channels(network, List.of(Subcarrier.carrier(radio))).get(0);
    }
    List<Channels> all =
        channels(
            network,
            Stream.concat(
                    Stream.of(Subcarrier.carrier(radio)),
                    IntStream.range(0, radio.subcarriers()).mapToObj(c -> Subcarrier.of(radio, c)))
                .toList());
    return all.get(0).toBuilder().subcarriers(all.subList(1, all.size())).build();
  }

  /** A network at each of these frequencies. */
  public List<Channels> channels(Network network, List<Subcarrier> subcarriers) {
    Radio radio = network.plan().radio();
    List<Node.Relay> relays = network.relays();
    Channels.Builder builder =
        Channels.builder(
                network.transmitters().stream().mapToInt(each -> each.array().count()).sum(),
                network.receivers().size(),
                relays.stream().mapToInt(each -> each.array().count()).toArray())
            .powers(
                network.transmitters().get(0).powerWatts(), Decibels.dbmToWatts(radio.noiseDbm()));
    for (int k = 0; k < network.receivers().size(); k++) {
      builder.weight(k, network.receivers().get(k).weight());
    }
    PropagationModel model = PropagationModel.of(network.plan(), accuracy);
    List<Link> places = network.places();
    List<List<RadioLink>> links = places.stream().map(network::links).toList();
    List<List<LinkDefinition>> wanted =
        subcarriers.stream()
            .map(subcarrier -> links.stream().map(link -> define(model, link, subcarrier)).toList())
            .toList();
    Set<LinkDefinition> all = wanted.stream().flatMap(List::stream).collect(Collectors.toSet());
    remembered.keySet().retainAll(all);
    geometry.keepOnly(
        all.stream().flatMap(recipe -> recipe.geometry().stream()).collect(Collectors.toSet()));
    List<Channels> built = new ArrayList<>();
    for (int c = 0; c < wanted.size(); c++) {
      for (int l = 0; l < relays.size(); l++) {
        Hardware hardware = relays.get(l).hardware();
        builder
            .phaseBits(l, hardware.bits())
            .reflection(
                l,
                ElementReflection.of(hardware, radio.frequencyHz() * subcarriers.get(c).ratio()));
      }
      for (int i = 0; i < places.size(); i++) {
        builder.storedLink(
            places.get(i),
            remembered.computeIfAbsent(wanted.get(c).get(i), missing -> missing.matrix(geometry)));
      }
      built.add(builder.build());
    }
    return built;
  }

  /** A plan's links up to its surfaces, over all realizations. */
  public MeanChannels statistics(Plan plan, Subcarrier subcarrier) {
    Network network = Network.of(plan, 0);
    PropagationModel model = PropagationModel.of(plan, accuracy);
    return new MeanChannels(
        plan.layout().baseStation().antennas(),
        network.relays().stream().map(relay -> relay.array().count()).toList(),
        network.relays().stream()
            .map(
                relay ->
                    ElementReflection.of(
                        relay.hardware(), plan.radio().frequencyHz() * subcarrier.ratio()))
            .toList(),
        network.places().stream()
            .filter(place -> !place.reachesUsers())
            .collect(
                Collectors.toMap(
                    place -> place,
                    place -> model.statistics(network.links(place).get(0), subcarrier, geometry))),
        model.hasFixedPhases());
  }

  public TraceAccuracy accuracy() {
    return accuracy;
  }

  /** The model that it builds a plan's links with. */
  public PropagationModel model(Plan plan) {
    return PropagationModel.of(plan, accuracy);
  }

  /** Traces a network's links ahead of their use, on the task's threads. */
  public void trace(Network network, Task task) {
    if (!network.plan().model().isTraced()) {
      return;
    }
    PropagationModel model = PropagationModel.of(network.plan(), accuracy);
    // Links from one source share its beams, which only one thread can trace at a time.
    Map<Integer, List<GeometryCache.Recipe<?>>> bySource = new TreeMap<>();
    network
        .places()
        .forEach(
            place ->
                bySource
                    .computeIfAbsent(place.from(), from -> new ArrayList<>())
                    .addAll(
                        define(
                                model,
                                network.links(place),
                                Subcarrier.carrier(network.plan().radio()))
                            .geometry()));
    List<List<GeometryCache.Recipe<?>>> jobs = new ArrayList<>();
    for (List<GeometryCache.Recipe<?>> recipes : bySource.values()) {
      for (int first = 0; first < recipes.size(); first += TRACES_PER_JOB) {
        jobs.add(recipes.subList(first, Math.min(recipes.size(), first + TRACES_PER_JOB)));
      }
    }
    geometry.makeMissing(jobs, task);
  }

  private static LinkDefinition define(
      PropagationModel model, List<RadioLink> links, Subcarrier subcarrier) {
    List<LinkDefinition> parts = links.stream().map(link -> model.link(link, subcarrier)).toList();
    return parts.size() == 1
        ? parts.get(0)
        : new JointLink(parts, links.get(0).place().reachesUsers());
  }
}

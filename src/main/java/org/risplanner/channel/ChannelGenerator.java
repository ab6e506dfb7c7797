package org.risplanner.channel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.channel.link.GeometryCache;
import org.risplanner.channel.link.LinkDefinition;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.model.PropagationModel;
import org.risplanner.channel.network.Cell;
import org.risplanner.channel.network.Network;
import org.risplanner.channel.network.Node;
import org.risplanner.math.Decibels;
import org.risplanner.plan.BaseStations;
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

  /** In place of a subcarrier's index. */
  private static final int CARRIER = -1;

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

  /**
   * One realization at the carrier frequency. They count from zero. Users go by their {@link
   * StrongestRoutes}.
   */
  public Channels channels(Plan plan, int realization) {
    return atCarrier(network(plan, realization));
  }

  public Channels atCarrier(Network network) {
    return channels(network, List.of(CARRIER)).get(0);
  }

  private Network network(Plan plan, int realization) {
    return Network.of(
        plan,
        realization,
        new StrongestRoutes(accuracy == TraceAccuracy.FULL ? TraceAccuracy.DRAFT : accuracy));
  }

  /** The same, with its {@link Channels#subcarriers}: all that a solver needs. */
  public Channels acrossBand(Plan plan, int realization) {
    return acrossBand(network(plan, realization));
  }

  public Channels acrossBand(Network network) {
    int count = network.plan().radio().subcarriers();
    List<Channels> all =
        channels(network, IntStream.range(CARRIER, count == 1 ? 0 : count).boxed().toList());
    return count == 1 ? all.get(0) : all.get(0).withSubcarriers(all.subList(1, all.size()));
  }

  /** A network at the subcarriers with these indices. Each cell has them in its own channel. */
  public List<Channels> channels(Network network, List<Integer> subcarriers) {
    List<List<Wanted>> wanted =
        subcarriers.stream()
            .map(c -> network.members().stream().map(member -> wanted(member.cell(), c)).toList())
            .toList();
    Set<LinkDefinition> all =
        wanted.stream()
            .flatMap(List::stream)
            .flatMap(each -> each.links().values().stream())
            .collect(Collectors.toSet());
    remembered.keySet().retainAll(all);
    geometry.keepOnly(
        all.stream().flatMap(recipe -> recipe.geometry().stream()).collect(Collectors.toSet()));
    return wanted.stream()
        .map(cells -> cells.get(0).cell().several() ? whole(network, cells) : build(cells.get(0)))
        .toList();
  }

  /** A cell's links up to its surfaces, at the carrier. Its one user has no link. */
  public Channels feeds(Cell cell) {
    return build(wanted(cell, CARRIER));
  }

  /** One cell's links at one frequency. */
  private record Wanted(Cell cell, Subcarrier subcarrier, Map<Link, LinkDefinition> links) {}

  private Wanted wanted(Cell cell, int index) {
    Radio radio = cell.plan().radio();
    Subcarrier subcarrier =
        index == CARRIER ? Subcarrier.carrier(radio) : Subcarrier.of(radio, index);
    PropagationModel model = model(cell);
    Map<Link, LinkDefinition> links = new LinkedHashMap<>();
    cell.places().forEach(place -> links.put(place, model.link(cell.link(place), subcarrier)));
    return new Wanted(cell, subcarrier, links);
  }

  private Channels whole(Network network, List<Wanted> cells) {
    return new Cells(
            BaseStations.antennas(network.plan().layout()),
            network.serving(),
            network.receivers().stream().map(Node.Receiver::weight).toList(),
            IntStream.range(0, cells.size())
                .mapToObj(
                    i -> {
                      Network.Member member = network.members().get(i);
                      return new CellChannels(
                          member.cell().station(),
                          member.firstAntenna(),
                          member.users(),
                          member.overlaps(),
                          build(cells.get(i)));
                    })
                .toList())
        .channels();
  }

  private Channels build(Wanted wanted) {
    Cell cell = wanted.cell();
    Radio radio = cell.plan().radio();
    Channels.Builder builder =
        Channels.builder(
                cell.transmitter().array().count(),
                Math.max(1, cell.receivers().size()),
                cell.relays().stream().mapToInt(each -> each.array().count()).toArray())
            .powers(cell.transmitter().powerWatts(), Decibels.dbmToWatts(radio.noiseDbm()));
    builder.station = cell.station();
    for (int k = 0; k < cell.receivers().size(); k++) {
      builder.weight(k, cell.receivers().get(k).weight());
    }
    for (int l = 0; l < cell.relays().size(); l++) {
      Hardware hardware = cell.relays().get(l).hardware();
      builder
          .phaseBits(l, hardware.bits())
          .reflection(
              l, ElementReflection.of(hardware, radio.frequencyHz() * wanted.subcarrier().ratio()));
    }
    wanted
        .links()
        .forEach(
            (place, link) ->
                builder.storedLink(
                    place, remembered.computeIfAbsent(link, missing -> missing.matrix(geometry))));
    return builder.build();
  }

  /** A cell's links up to its surfaces, over all realizations. */
  public MeanChannels statistics(Cell cell, Subcarrier subcarrier) {
    Plan plan = cell.plan();
    PropagationModel model = model(cell);
    return new MeanChannels(
        plan.layout().baseStation().antennas(),
        cell.relays().stream().map(relay -> relay.array().count()).toList(),
        cell.relays().stream()
            .map(
                relay ->
                    ElementReflection.of(
                        relay.hardware(), plan.radio().frequencyHz() * subcarrier.ratio()))
            .toList(),
        cell.places().stream()
            .filter(place -> !place.reachesUsers())
            .collect(
                Collectors.toMap(
                    place -> place,
                    place -> model.statistics(cell.link(place), subcarrier, geometry))),
        model.hasFixedPhases());
  }

  public TraceAccuracy accuracy() {
    return accuracy;
  }

  /** The model that it builds a cell's links with. */
  public PropagationModel model(Cell cell) {
    return PropagationModel.of(cell, accuracy);
  }

  /** Traces a network's links ahead of their use, on the task's threads. */
  public void trace(Network network, Task task) {
    if (!network.plan().model().isTraced()) {
      return;
    }
    // Links from one source share its beams, which only one thread can trace at a time.
    Map<List<Object>, Set<GeometryCache.Recipe<?>>> bySource = new LinkedHashMap<>();
    for (Network.Member member : network.members()) {
      Cell cell = member.cell();
      wanted(cell, CARRIER)
          .links()
          .forEach(
              (place, link) ->
                  bySource
                      .computeIfAbsent(
                          List.of(
                              place.from(),
                              place.leavesBaseStation() ? cell.station() : -1,
                              cell.plan().radio().frequencyHz()),
                          source -> new LinkedHashSet<>())
                      .addAll(link.geometry()));
    }
    List<List<GeometryCache.Recipe<?>>> jobs = new ArrayList<>();
    for (Set<GeometryCache.Recipe<?>> each : bySource.values()) {
      List<GeometryCache.Recipe<?>> recipes = List.copyOf(each);
      for (int first = 0; first < recipes.size(); first += TRACES_PER_JOB) {
        jobs.add(recipes.subList(first, Math.min(recipes.size(), first + TRACES_PER_JOB)));
      }
    }
    geometry.makeMissing(jobs, task);
  }
}

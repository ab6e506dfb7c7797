package org.risplanner.channel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.array.PlaneWaveArray;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.channel.link.GeometryCache;
import org.risplanner.channel.link.LinkDefinition;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.channel.link.MultipathLink;
import org.risplanner.channel.link.RicianLink;
import org.risplanner.channel.link.SiteLink;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.math.Decibels;
import org.risplanner.math.RandomStream;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Link;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.propagation.Obstacles;
import org.risplanner.propagation.TraceAccuracy;

/**
 * Builds a plan's channels under its model. An instance remembers its last realization. It reuses
 * each link whose ends have not changed, and in another realization the link's geometry. It belongs
 * to one thread.
 */
@API(status = API.Status.INTERNAL)
public final class ChannelModel {
  private static final long FADING_STREAM = 2;
  private static final int TRACES_PER_JOB = 16;

  private final TraceAccuracy accuracy;
  private final Map<LinkDefinition, LinkMatrix> remembered = new HashMap<>();
  private final GeometryCache geometry = new GeometryCache();

  public ChannelModel() {
    this(TraceAccuracy.FULL);
  }

  /** The accuracy counts under the multipath model alone. */
  public ChannelModel(TraceAccuracy accuracy) {
    this.accuracy = accuracy;
  }

  /**
   * A model for another thread, which begins with this one's geometry. Several threads may ask at
   * once, while this one builds nothing.
   */
  public ChannelModel sharingGeometry() {
    ChannelModel other = new ChannelModel(accuracy);
    other.geometry.addAll(geometry);
    return other;
  }

  /** One realization at the carrier frequency. They count from zero. */
  public Channels channels(Plan plan, int realization) {
    return channels(plan, realization, List.of(Subcarrier.carrier(plan.radio()))).get(0);
  }

  /** The same, with its {@link Channels#subcarriers}: all that a solver needs. */
  public Channels acrossBand(Plan plan, int realization) {
    Radio radio = plan.radio();
    if (radio.subcarriers() == 1) {
      return channels(plan, realization);
    }
    List<Channels> all =
        channels(
            plan,
            realization,
            Stream.concat(
                    Stream.of(Subcarrier.carrier(radio)),
                    IntStream.range(0, radio.subcarriers()).mapToObj(c -> Subcarrier.of(radio, c)))
                .toList());
    return all.get(0).toBuilder().subcarriers(all.subList(1, all.size())).build();
  }

  /** One realization at each of these frequencies. */
  public List<Channels> channels(Plan plan, int realization, List<Subcarrier> subcarriers) {
    Layout layout = plan.layout();
    List<Surface> surfaces = layout.surfaces();
    List<User> users = UserPlacement.users(plan, realization);
    Channels.Builder builder =
        Channels.builder(
                layout.baseStation().antennas(),
                users.size(),
                surfaces.stream().mapToInt(Surface::elements).toArray())
            .powers(
                Decibels.dbmToWatts(layout.baseStation().powerDbm()),
                Decibels.dbmToWatts(plan.radio().noiseDbm()));
    for (int k = 0; k < users.size(); k++) {
      builder.weight(k, users.get(k).weight());
    }
    for (int l = 0; l < surfaces.size(); l++) {
      builder.phaseBits(l, surfaces.get(l).hardware().bits());
    }
    List<Link> links = plan.links().links(surfaces.size());
    List<List<LinkDefinition>> wanted =
        subcarriers.stream()
            .map(
                subcarrier ->
                    links.stream()
                        .map(link -> describe(plan, realization, link, users, subcarrier))
                        .toList())
            .toList();
    Set<LinkDefinition> all = wanted.stream().flatMap(List::stream).collect(Collectors.toSet());
    remembered.keySet().retainAll(all);
    geometry.keepOnly(
        all.stream().flatMap(recipe -> recipe.geometry().stream()).collect(Collectors.toSet()));
    List<Channels> built = new ArrayList<>();
    for (int c = 0; c < wanted.size(); c++) {
      List<LinkDefinition> definitions = wanted.get(c);
      for (int l = 0; l < surfaces.size(); l++) {
        builder.reflection(
            l,
            ElementReflection.of(
                surfaces.get(l).hardware(),
                plan.radio().frequencyHz() * subcarriers.get(c).ratio()));
      }
      for (int i = 0; i < links.size(); i++) {
        builder.storedLink(
            links.get(i),
            remembered.computeIfAbsent(definitions.get(i), missing -> missing.matrix(geometry)));
      }
      built.add(builder.build());
    }
    return built;
  }

  /**
   * Traces the first realization's links ahead of their use. {@code all} runs the jobs, on any
   * threads, and returns when they are done.
   */
  public void trace(Plan plan, Consumer<List<Runnable>> all) {
    if (plan.model() != Model.MULTIPATH) {
      return;
    }
    List<User> users = UserPlacement.users(plan, 0);
    List<List<GeometryCache.Recipe<?>>> jobs = new ArrayList<>();
    // Links from one source share its beams, which only one thread can trace at a time.
    for (List<Link> fromOne :
        plan.links().links(plan.layout().surfaces().size()).stream()
            .collect(Collectors.groupingBy(Link::from, TreeMap::new, Collectors.toList()))
            .values()) {
      List<GeometryCache.Recipe<?>> recipes = new ArrayList<>();
      fromOne.forEach(
          link ->
              recipes.addAll(
                  describe(plan, 0, link, users, Subcarrier.carrier(plan.radio())).geometry()));
      for (int first = 0; first < recipes.size(); first += TRACES_PER_JOB) {
        jobs.add(recipes.subList(first, Math.min(recipes.size(), first + TRACES_PER_JOB)));
      }
    }
    geometry.makeMissing(jobs, all);
  }

  private LinkDefinition describe(
      Plan plan, int realization, Link link, List<User> users, Subcarrier subcarrier) {
    Radio radio = plan.radio();
    long key =
        RandomStream.key(
            plan.sampling().seed(), realization, FADING_STREAM, link.from(), link.to());
    int across = Channels.isTransposed(link) ? link.to() : link.from();
    int down = Channels.isTransposed(link) ? link.from() : link.to();
    if (plan.model() == Model.ARTICLE) {
      return new RicianLink(
          aperture(plan, across),
          link.reachesUsers()
              ? users.stream()
                  .<PlaneWaveArray>map(
                      user -> new PlaneWaveArray.Antennas(user.position(), 1, user.gainDbi()))
                  .toList()
              : List.of(aperture(plan, down)),
          subcarrier,
          radio.ricianFactor(),
          gainDb(plan, link),
          key);
    }

    if (plan.model() == Model.MULTIPATH) {
      return MultipathLink.of(
          plan,
          link,
          elements(plan, link.from()),
          ends(plan, link.to(), users),
          accuracy,
          subcarrier,
          key);
    }
    return new SiteLink(
        new SiteLink.LineOfSight(
            elements(plan, across),
            ends(plan, down, users),
            Obstacles.of(plan),
            subcarrier,
            gainDb(plan, link)),
        radio.ricianFactor(),
        key);
  }

  /** Any extra gain, less the loss of the reflection that the link begins with. */
  public static double gainDb(Plan plan, Link link) {
    return (link.joinsSurfaces() ? plan.radio().interSurfaceGainDb() : 0)
        - (link.leavesBaseStation()
            ? 0
            : plan.layout().surfaces().get(link.from()).hardware().lossDb());
  }

  /** An antenna for each user, or the one array. */
  public static List<AntennaArray> ends(Plan plan, int end, List<User> users) {
    return end == Link.USERS
        ? users.stream().map(user -> AntennaArray.of(user, user.position())).toList()
        : List.of(elements(plan, end));
  }

  public static AntennaArray elements(Plan plan, int end) {
    if (end == Link.BASE_STATION) {
      return AntennaArray.ofStation(plan);
    }
    Surface surface = plan.layout().surfaces().get(end);
    return AntennaArray.of(surface, plan.pitchOf(surface), plan.radio().wavelength());
  }

  public static PlaneWaveArray aperture(Plan plan, int end) {
    if (end == Link.BASE_STATION) {
      BaseStation station = plan.layout().baseStation();
      return new PlaneWaveArray.Antennas(station.position(), station.antennas(), station.gainDbi());
    }
    Surface surface = plan.layout().surfaces().get(end);
    return new PlaneWaveArray.Panel(surface.position(), surface.grid(), plan.pitchOf(surface));
  }
}

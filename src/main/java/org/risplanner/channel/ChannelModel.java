package org.risplanner.channel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.array.PlaneWaveArray;
import org.risplanner.channel.link.GeometryCache;
import org.risplanner.channel.link.LinkDefinition;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.channel.link.MultipathLink;
import org.risplanner.channel.link.RicianLink;
import org.risplanner.channel.link.SiteLink;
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
import org.risplanner.propagation.PathSolver;
import org.risplanner.propagation.TraceAccuracy;

/**
 * Builds a plan's channels under its model. An instance remembers its last realization. It reuses
 * each link whose ends have not changed, and in another realization the link's geometry. It belongs
 * to one thread.
 */
@API(status = API.Status.INTERNAL)
public final class ChannelModel {
  private static final long FADING_STREAM = 2;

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

  /** The channels of realization number {@code realization}, counted from zero. */
  public Channels channels(Plan plan, int realization) {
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
    Map<Link, LinkDefinition> wanted = new LinkedHashMap<>();
    for (Link link : plan.links().links(surfaces.size())) {
      wanted.put(link, describe(plan, realization, link, users));
    }
    remembered.keySet().retainAll(wanted.values());
    geometry.keepOnly(
        wanted.values().stream()
            .flatMap(recipe -> recipe.geometry().stream())
            .collect(Collectors.toSet()));
    wanted.forEach(
        (link, recipe) ->
            builder.storedLink(
                link, remembered.computeIfAbsent(recipe, missing -> missing.matrix(geometry))));
    return builder.build();
  }

  private LinkDefinition describe(Plan plan, int realization, Link link, List<User> users) {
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
          radio.wavelength(),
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
          PathSolver.of(plan, accuracy),
          key);
    }
    return new SiteLink(
        new SiteLink.LineOfSight(
            elements(plan, across),
            ends(plan, down, users),
            Obstacles.of(plan),
            radio.wavelength(),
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
        ? users.stream().map(user -> AntennaArray.antenna(user.position(), user.gainDbi())).toList()
        : List.of(elements(plan, end));
  }

  public static AntennaArray elements(Plan plan, int end) {
    if (end == Link.BASE_STATION) {
      return AntennaArray.of(plan.layout().baseStation(), plan.radio().wavelength());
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

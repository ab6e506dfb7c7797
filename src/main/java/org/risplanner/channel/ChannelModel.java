package org.risplanner.channel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.RandomStream;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;

/**
 * Builds a plan's channels after Section II of the article. An instance remembers its last
 * realization and reuses each link whose ends have not changed; it belongs to one thread.
 */
public final class ChannelModel {
  private static final long FADING_STREAM = 2;

  private final Map<RicianLink, ComplexMatrix> remembered = new HashMap<>();

  /** The channels of draw number {@code draw}, counted from zero. */
  public Channels channels(Plan plan, int draw) {
    Layout layout = plan.layout();
    List<Surface> surfaces = layout.surfaces();
    List<User> users = UserPlacement.users(plan, draw);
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
    Map<Link, RicianLink> wanted = new LinkedHashMap<>();
    for (Link link : plan.links().links(surfaces.size())) {
      wanted.put(link, describe(plan, draw, link, users));
    }
    remembered.keySet().retainAll(wanted.values());
    wanted.forEach(
        (link, recipe) ->
            builder.link(link, remembered.computeIfAbsent(recipe, RicianLink::matrix)));
    return builder.build();
  }

  private static RicianLink describe(Plan plan, int draw, Link link, List<User> users) {
    Radio radio = plan.radio();
    Aperture source = aperture(plan, link.from());
    List<Aperture> targets =
        link.reachesUsers()
            ? users.stream()
                .<Aperture>map(user -> new Aperture.Antennas(user.position(), 1, user.gainDbi()))
                .toList()
            : List.of(aperture(plan, link.to()));
    double gainDb = link.joinsSurfaces() ? radio.interSurfaceGainDb() : 0;
    if (!link.leavesBaseStation()) {
      gainDb -= plan.layout().surfaces().get(link.from()).hardware().lossDb();
    }
    boolean transposed = Channels.isTransposed(link);
    return new RicianLink(
        transposed ? targets.get(0) : source,
        transposed ? List.of(source) : targets,
        radio.wavelength(),
        radio.ricianFactor(),
        gainDb,
        RandomStream.key(plan.sampling().seed(), draw, FADING_STREAM, link.from(), link.to()));
  }

  private static Aperture aperture(Plan plan, int end) {
    if (end == Link.BASE_STATION) {
      BaseStation station = plan.layout().baseStation();
      return new Aperture.Antennas(station.position(), station.antennas(), station.gainDbi());
    }
    Surface surface = plan.layout().surfaces().get(end);
    return new Aperture.Panel(
        surface.position(), surface.grid(), surface.hardware().pitchAt(plan.radio().wavelength()));
  }
}

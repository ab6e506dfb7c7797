package org.risplanner.channel.network;

import java.util.List;
import org.risplanner.plan.Link;

/**
 * A link between nodes, as a propagation model is given it.
 *
 * @param to one relay, or every receiver
 * @param gainDb any extra gain, less the loss of the reflection that the link begins with
 * @param leastGain of a path that is worth tracing, between 0 dBi antennas
 */
public record RadioLink(
    Link place,
    Node from,
    List<? extends Node> to,
    double gainDb,
    Fading fading,
    double leastGain) {
  /** The end whose antennas or elements run along each row of the matrix. */
  public Node across() {
    return place.feedsSurface() ? to.get(0) : from;
  }

  /** The ends that give the rows. */
  public List<? extends Node> down() {
    return place.feedsSurface() ? List.of(from) : to;
  }

  public RadioLink withoutScattering() {
    return new RadioLink(place, from, to, gainDb, Fading.NONE, leastGain);
  }
}

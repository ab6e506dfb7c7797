package org.risplanner.beamforming.area;

import java.util.List;
import org.risplanner.channel.model.PointLink;

/**
 * One point of an area that must be covered.
 *
 * @param links from the base station, and then from each surface
 * @param leastGain the ‖h‖² from which it passes
 * @param weight its part in the share that is maximised
 */
public record AreaSample(List<PointLink> links, double leastGain, double weight) {
  /** Whether the direct link from so many antennas falls short. */
  public boolean needsSurfaces(int antennas) {
    return antennas * links.get(0).meanGain() < leastGain;
  }

  /** For one that passes whatever the surfaces do, and so is not worth aiming at. */
  AreaSample withoutRays() {
    return new AreaSample(
        links.stream().map(link -> new PointLink(link.meanGain(), List.of())).toList(),
        leastGain,
        weight);
  }
}

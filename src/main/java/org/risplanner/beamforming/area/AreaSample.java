package org.risplanner.beamforming.area;

import java.util.List;
import org.risplanner.channel.model.PointLink;
import org.risplanner.math.Vec3;

/**
 * A point of an area that is to be covered.
 *
 * @param links from the base station and then from each surface
 * @param leastGain the ‖h‖² at which it passes
 * @param weight its share of the objective
 */
public record AreaSample(Vec3 position, List<PointLink> links, double leastGain, double weight) {
  /** For one that passes whatever the surfaces do, and so is not worth aiming at. */
  AreaSample withoutRays() {
    return new AreaSample(
        position,
        links.stream().map(link -> new PointLink(link.meanGain(), List.of())).toList(),
        leastGain,
        weight);
  }
}

package org.risplanner.beamforming.area;

import java.util.List;
import org.risplanner.channel.model.PointLink;

/**
 * One point of an area that must be covered, as one base station reaches it.
 *
 * @param links from the base station, and then from each surface
 * @param downlinkGain the ‖h‖² from which its rate and SINR are met, with no interference
 * @param otherGain that from which its level and uplink are
 */
public record AreaSample(List<PointLink> links, double downlinkGain, double otherGain) {
  /** The ‖h‖² from which it passes, with no interference. */
  double leastGain() {
    return Math.max(downlinkGain, otherGain);
  }

  /** The ‖h‖² of the direct link from so many antennas. */
  double directGain(int antennas) {
    return antennas * links.get(0).meanGain();
  }
}

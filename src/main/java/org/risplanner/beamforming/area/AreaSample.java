package org.risplanner.beamforming.area;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.risplanner.channel.model.PointLink;

/**
 * One point of an area that must be covered.
 *
 * @param links from the base station, and then from each surface
 * @param leastGain the ‖h‖² from which it passes
 * @param weight its part in the share that is maximised
 */
public record AreaSample(List<PointLink> links, double leastGain, double weight) {
  /** The links from the surfaces are not worked out for a point that passes whatever they do. */
  public static AreaSample of(
      IntFunction<PointLink> links, int antennas, int surfaces, double leastGain, double weight) {
    PointLink direct = links.apply(0);
    boolean needed = new AreaSample(List.of(direct), leastGain, weight).needsSurfaces(antennas);
    return new AreaSample(
        IntStream.rangeClosed(0, surfaces)
            .mapToObj(
                source ->
                    source == 0
                        ? direct
                        : needed ? links.apply(source) : new PointLink(0, List.of()))
            .toList(),
        leastGain,
        weight);
  }

  /** Whether the direct link from so many antennas falls short. */
  public boolean needsSurfaces(int antennas) {
    return antennas * links.get(0).meanGain() < leastGain;
  }
}

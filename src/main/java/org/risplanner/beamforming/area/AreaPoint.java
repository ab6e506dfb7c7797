package org.risplanner.beamforming.area;

import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.channel.network.CellCoupling;

/**
 * One point of an area that must be covered.
 *
 * @param cells as each base station that is on reaches it
 * @param weight its part in the share that is maximised
 */
public record AreaPoint(List<AreaSample> cells, double weight) {
  /** Whether the direct links fall short. */
  public boolean needsSurfaces(CellCoupling coupling) {
    return !new PointScore(coupling)
        .passes(
            this,
            IntStream.range(0, cells.size())
                .mapToDouble(b -> cells.get(b).directGain(coupling.antennas(b)))
                .toArray());
  }
}

package org.risplanner.beamforming.cascade;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.CellChannels;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;

/**
 * The effective channel h of all base stations as a function of the phases, and the gradient of an
 * objective through it.
 */
public final class PhaseGradient {
  private final List<CellChannels> cells;
  private final List<CellGradient> gradients;

  /** Null for one base station, whose own channel is the whole. */
  private final @Nullable ComplexMatrix whole;

  /** Surfaces that are not {@code adjustable} get no gradient. */
  public PhaseGradient(Channels channels, IntPredicate adjustable) {
    cells = channels.cells().members();
    gradients = cells.stream().map(cell -> new CellGradient(cell.channels(), adjustable)).toList();
    whole =
        channels.hasSeveralBaseStations()
            ? new ComplexMatrix(channels.users(), channels.antennas())
            : null;
  }

  public void setAngles(double[] angles) {
    for (int i = 0; i < cells.size(); i++) {
      gradients.get(i).setAngles(angles);
      if (whole != null) {
        cells.get(i).place(gradients.get(i).effective(), whole);
      }
    }
  }

  /** h (K × M) at the last angles. */
  public ComplexMatrix effective() {
    return whole == null ? gradients.get(0).effective() : whole;
  }

  /** Adds the phases' gradient of a function that changes by Re Σ weights · dh. */
  public void addTo(ComplexMatrix weights, double[] point, double[] gradient) {
    for (int i = 0; i < cells.size(); i++) {
      gradients
          .get(i)
          .addTo(whole == null ? weights : cells.get(i).block(weights), point, gradient);
    }
  }
}

package org.risplanner.channel.factor;

import java.util.List;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;

/**
 * One path between two large panels. Once each end's own spherical phase is taken out, what is left
 * varies slowly over both panels, so a small grid of nodes on each holds it. A product then costs
 * the elements times the nodes along one side, and only the phases grow with the panels.
 */
public final class InterpolatedPath {
  private final PanelBasis from;
  private final PanelBasis to;

  /** The receiver's nodes × the transmitter's. */
  private final ComplexMatrix core;

  InterpolatedPath(PanelBasis from, PanelBasis to, ComplexMatrix core) {
    this.from = from;
    this.to = to;
    this.core = core;
  }

  /** No coefficient is larger. Interpolation may overshoot its nodes a little. */
  public double largestAmplitude() {
    double largest = 0;
    for (int row = 0; row < core.rows(); row++) {
      for (int column = 0; column < core.columns(); column++) {
        largest = Math.max(largest, core.power(row, column));
      }
    }
    return 1.2 * Math.sqrt(largest);
  }

  /**
   * Sends signals over paths between the same two panels, each times its weight: {@code forward}
   * from the transmitter, and otherwise back.
   */
  public static void addProduct(
      List<InterpolatedPath> paths,
      List<Complex> weights,
      boolean forward,
      ComplexMatrix signals,
      ComplexMatrix result) {
    PanelBasis.Scratch atSource = paths.get(0).end(forward).scratch();
    PanelBasis.Scratch atTarget = paths.get(0).end(!forward).scratch();
    for (int signal = 0; signal < signals.rows(); signal++) {

      for (int p = 0; p < paths.size(); p++) {
        InterpolatedPath path = paths.get(p);
        ComplexMatrix leaving = path.end(forward).project(signals, signal, atSource);
        leaving.scaleRow(0, weights.get(p).re(), weights.get(p).im());
        ComplexMatrix arriving = new ComplexMatrix(1, path.end(!forward).nodes());
        if (forward) {
          Products.addProductTransposed(leaving, path.core, arriving);
        } else {
          Products.addProduct(leaving, path.core, arriving);
        }
        path.end(!forward).addInterpolated(arriving, result, signal, atTarget);
      }
    }
  }

  private PanelBasis end(boolean transmitter) {
    return transmitter ? from : to;
  }
}

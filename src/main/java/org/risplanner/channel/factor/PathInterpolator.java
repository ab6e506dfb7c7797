package org.risplanner.channel.factor;

import java.util.Optional;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.array.SphericalWave;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;

/** Finds the fewest nodes with which an {@link InterpolatedPath} is exact enough. */
record PathInterpolator(
    AntennaArray from,
    AntennaArray to,
    double wavelength,
    PathImage seenByFrom,
    PathImage seenByTo) {
  /** Nodes along a side. The values between all nodes then take 10 MB. */
  private static final int MOST_ORDER = 28;

  /** Along each side, the elements on which the error is measured. */
  private static final int SAMPLES = 6;

  /** A panel's rows and columns at one order. */
  private record Nodes(AntennaArray panel, InterpolationAxis down, InterpolationAxis across) {
    Nodes(AntennaArray panel, int order) {
      this(
          panel,
          new InterpolationAxis(panel.grid.usedRows(), order),
          new InterpolationAxis(panel.grid.columns(), order));
    }

    AntennaArray points() {
      return panel.at(down.nodes, across.nodes);
    }

    AntennaArray samples(double shift) {
      return panel.at(down.samples(SAMPLES, shift), across.samples(SAMPLES, shift));
    }

    /** Sample × node. */
    ComplexMatrix toSamples(double shift) {
      double[][] byRow = down.weights(down.samples(SAMPLES, shift));
      double[][] byColumn = across.weights(across.samples(SAMPLES, shift));
      ComplexMatrix weights = new ComplexMatrix(SAMPLES * SAMPLES, byRow.length * byColumn.length);
      for (int sample = 0; sample < weights.rows(); sample++) {
        for (int node = 0; node < weights.columns(); node++) {
          weights.set(
              sample,
              node,
              byRow[node / byColumn.length][sample / SAMPLES]
                  * byColumn[node % byColumn.length][sample % SAMPLES],
              0);
        }
      }
      return weights;
    }

    PanelBasis basis(ComplexMatrix phases) {
      return new PanelBasis(phases, down.weights(), across.weights());
    }
  }

  /**
   * {@code tolerance} is the share of the path's power that may be in error. Empty if no order
   * keeps it.
   */
  Optional<InterpolatedPath> fit(Complex factor, double coupling, double tolerance) {
    for (int order = 2 + (int) (coupling / 4); order <= MOST_ORDER; order += 1 + order / 8) {
      Nodes source = new Nodes(from, order);
      Nodes target = new Nodes(to, order);
      ComplexMatrix core = smoothPart(source.points(), target.points(), factor);
      ComplexMatrix error = smoothPart(source.samples(0.1), target.samples(0.8), factor);
      double allowed = tolerance * error.power();
      error.scale(-1);
      ComplexMatrix half = new ComplexMatrix(error.rows(), core.columns());
      Products.addProduct(target.toSamples(0.8), core, half);
      Products.addProductTransposed(half, source.toSamples(0.1), error);
      if (error.power() <= allowed) {
        return Optional.of(
            new InterpolatedPath(
                source.basis(sourcePhases(from)), target.basis(targetPhases(to)), core));
      }
    }
    return Optional.empty();
  }

  private ComplexMatrix sourcePhases(AntennaArray points) {
    return points.phasesFrom(seenByFrom.of(to.terminal()).position(), wavelength);
  }

  private ComplexMatrix targetPhases(AntennaArray points) {
    return points.phasesFrom(seenByTo.of(from.terminal()).position(), wavelength);
  }

  /** The coefficients between some points of the two panels, without each end's own phase. */
  private ComplexMatrix smoothPart(AntennaArray sources, AntennaArray targets, Complex factor) {
    ComplexMatrix values = new ComplexMatrix(targets.count(), sources.count());
    SphericalWave wave = new SphericalWave(sources, wavelength);
    ComplexMatrix own = targetPhases(targets);
    for (int row = 0; row < values.rows(); row++) {
      wave.fill(
          seenByFrom.of(targets.terminal(row)),
          factor.times(new Complex(own.real(0)[row], -own.imag(0)[row])),
          values,
          row);
    }
    ComplexMatrix undoing = sourcePhases(sources);
    undoing.conjugate();
    Products.scaleColumns(values, undoing, values);
    return values;
  }
}

package org.risplanner.channel.array;

import java.util.Arrays;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Phasors;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Pitch;
import org.risplanner.propagation.FreeSpace;

/** One end of a link under the article model. Equal apertures give equal links. */
public sealed interface PlaneWaveArray {
  Vec3 position();

  /** The number of antennas or elements. */
  int count();

  /** Of one antenna or element, over an isotropic antenna. */
  double gain(double wavelength);

  /** The array response towards a unit direction, as a single row of unit-modulus entries. */
  ComplexMatrix response(Vec3 direction, double wavelength);

  /** A half-wavelength linear array; a user is an array of one. */
  record Antennas(Vec3 position, int count, double gainDbi) implements PlaneWaveArray {
    @Override
    public double gain(double wavelength) {
      return Decibels.toRatio(gainDbi);
    }

    /** The article's a_Tᴴ: e^{−jπ m sin ϑ}, with ϑ measured from the zenith. */
    @Override
    public ComplexMatrix response(Vec3 direction, double wavelength) {
      double step = -Math.PI * direction.withZ(0).length();
      double[] angles = new double[count];
      Arrays.setAll(angles, m -> m * step);
      return Phasors.of(angles);
    }
  }

  /** A level planar array, with its columns along x and its rows along y. */
  record Panel(Vec3 position, Grid grid, Pitch pitch) implements PlaneWaveArray {
    @Override
    public int count() {
      return grid.elements();
    }

    @Override
    public double gain(double wavelength) {
      return FreeSpace.apertureGain(wavelength, pitch.horizontal() * pitch.vertical());
    }

    /** e^{j2π (column·d_x·Θ + row·d_y·Ω)/λ}, where Θ and Ω are the direction's x and y. */
    @Override
    public ComplexMatrix response(Vec3 direction, double wavelength) {
      double perColumn = 2 * Math.PI * pitch.horizontal() * direction.x() / wavelength;
      double perRow = 2 * Math.PI * pitch.vertical() * direction.y() / wavelength;
      double[] angles = new double[grid.elements()];
      for (int n = 0; n < angles.length; n++) {
        int row = n / grid.columns();
        angles[n] = (n % grid.columns()) * perColumn + row * perRow;
      }
      return Phasors.of(angles);
    }
  }
}

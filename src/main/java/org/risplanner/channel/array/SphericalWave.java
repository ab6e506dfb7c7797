package org.risplanner.channel.array;

import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Phasors;
import org.risplanner.math.Vec3;
import org.risplanner.math.Vectors;
import org.risplanner.propagation.FreeSpace;
import org.risplanner.propagation.OrientedPattern;
import org.risplanner.propagation.Terminal;

/**
 * The free-space amplitudes between one point and each of an end's elements: √(cos θ_t cos θ_r) ·
 * λ/(4πd) · e^{−j2πd/λ}, where an antenna's pattern stands for its cosine. It holds scratch space,
 * and so belongs to one thread.
 */
public final class SphericalWave {
  private final AntennaArray elements;
  private final double wavelength;
  private final double[] angles;
  private final double[] sizes;
  private final ComplexMatrix phasors;

  public SphericalWave(AntennaArray elements, double wavelength) {
    this.elements = elements;
    this.wavelength = wavelength;
    angles = new double[elements.count()];
    sizes = new double[elements.count()];
    phasors = new ComplexMatrix(1, elements.count());
  }

  /** Writes the amplitudes, times a factor, to a row. */
  public void fill(Terminal point, Complex factor, ComplexMatrix matrix, int row) {
    measure(point);
    Phasors.fill(angles, 0, phasors);
    double[] re = matrix.real(row);
    double[] im = matrix.imag(row);
    double a = factor.re();
    double b = factor.im();
    double[] cos = phasors.real(0);
    double[] sin = phasors.imag(0);
    for (int n = 0; n < re.length; n++) {
      re[n] = sizes[n] * (a * cos[n] - b * sin[n]);
      im[n] = sizes[n] * (a * sin[n] + b * cos[n]);
    }
  }

  /** The summed power of the amplitudes. */
  public double power(Terminal point) {
    measure(point);
    return Vectors.dot(sizes, sizes);
  }

  private void measure(Terminal point) {
    double x = point.position().x();
    double y = point.position().y();
    double z = point.position().z();
    Vec3 normal = point.normal();
    // A panel is flat, so a point is equally far in front of all its elements.
    double ahead = Math.max(0, point.position().minus(elements.centre).dot(elements.normal));
    boolean isPanel = elements.isPanel();
    boolean pointIsPanel = !normal.equals(Vec3.ZERO);
    double wavenumber = 2 * Math.PI / wavelength;
    for (int n = 0; n < angles.length; n++) {
      double dx = elements.x[n] - x;
      double dy = elements.y[n] - y;
      double dz = elements.z[n] - z;
      double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
      double inverse = 1 / (distance > wavelength ? distance : wavelength);
      double cosines =
          (isPanel ? ahead * inverse : 1)
              * (pointIsPanel
                  ? (dx * normal.x() + dy * normal.y() + dz * normal.z()) * inverse
                  : 1);
      angles[n] = -wavenumber * distance;
      sizes[n] = cosines > 0 ? Math.sqrt(cosines) * FreeSpace.amplitude(wavelength, distance) : 0;
    }
    OrientedPattern own = elements.pattern;
    OrientedPattern other = point.antenna();
    for (int n = 0; (own != null || other != null) && n < sizes.length; n++) {
      Vec3 way = new Vec3(elements.x[n] - x, elements.y[n] - y, elements.z[n] - z).unit();
      sizes[n] *=
          Math.sqrt(
              (own == null ? 1 : own.relativeGain(way.times(-1)))
                  * (other == null ? 1 : other.relativeGain(way)));
    }
  }
}

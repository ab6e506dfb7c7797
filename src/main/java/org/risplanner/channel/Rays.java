package org.risplanner.channel;

import java.util.List;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Phasors;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.FreeSpace;
import org.risplanner.propagation.Obstacles;

/**
 * The line-of-sight amplitudes from one end's elements: √(G_t G_r) · λ/(4πd) · e^{−j2πd/λ}, times
 * the walls' transmissions. An instance holds scratch space, and so belongs to one thread.
 */
final class Rays {
  private final Elements across;
  private final Obstacles obstacles;
  private final double wavelength;
  private final double[] angles;
  private final double[] sizes;
  private final ComplexMatrix phasors;

  Rays(Elements across, Obstacles obstacles, double wavelength) {
    this.across = across;
    this.obstacles = obstacles;
    this.wavelength = wavelength;
    angles = new double[across.count()];
    sizes = new double[across.count()];
    phasors = new ComplexMatrix(1, across.count());
  }

  /**
   * Writes a row for each element of the other end. If nothing gets there, it writes none and says
   * so.
   */
  boolean fill(Elements end, double powerGain, ComplexMatrix matrix, int firstRow) {
    if (!across.faces(end) || !end.faces(across)) {
      return false;
    }
    Obstacles.Shadow shadow = obstacles.between(across.outline(), end.outline());
    if (shadow.factor().power() == 0) {
      return false;
    }
    double scale = Math.sqrt(powerGain * across.gain * end.gain);
    for (int i = 0; i < end.count(); i++) {
      measure(end, i);
      Phasors.fill(angles, 0, phasors);
      double[] re = matrix.real(firstRow + i);
      double[] im = matrix.imag(firstRow + i);
      double a = scale * shadow.factor().re();
      double b = scale * shadow.factor().im();
      double[] cos = phasors.real(0);
      double[] sin = phasors.imag(0);
      for (int n = 0; n < re.length; n++) {
        re[n] = sizes[n] * (a * cos[n] - b * sin[n]);
        im[n] = sizes[n] * (a * sin[n] + b * cos[n]);
      }
      for (Obstacles.Edge edge : shadow.edges()) {
        cut(edge, end, i, re, im);
      }
    }
    return true;
  }

  /** The phase and √(cos θ_t cos θ_r) · λ/(4πd) from every element to one. */
  private void measure(Elements end, int i) {
    double x = end.x[i];
    double y = end.y[i];
    double z = end.z[i];
    // A panel is flat, so a point is equally far in front of all its elements.
    double ahead = Math.max(0, new Vec3(x, y, z).minus(across.centre).dot(across.normal));
    boolean acrossIsPanel = across.isPanel();
    boolean endIsPanel = end.isPanel();
    double wavenumber = 2 * Math.PI / wavelength;
    for (int n = 0; n < angles.length; n++) {
      double dx = across.x[n] - x;
      double dy = across.y[n] - y;
      double dz = across.z[n] - z;
      double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
      double inverse = 1 / (distance > wavelength ? distance : wavelength);
      double cosines =
          (acrossIsPanel ? ahead * inverse : 1)
              * (endIsPanel
                  ? (dx * end.normal.x() + dy * end.normal.y() + dz * end.normal.z()) * inverse
                  : 1);
      angles[n] = -wavenumber * distance;
      sizes[n] = cosines > 0 ? Math.sqrt(cosines) * FreeSpace.amplitude(wavelength, distance) : 0;
    }
  }

  private void cut(Obstacles.Edge edge, Elements end, int i, double[] re, double[] im) {
    // From one element, the edge often misses the other end or covers it whole.
    int cover =
        obstacles.cover(
            edge.wall(), across.corners, List.of(new Vec3(end.x[i], end.y[i], end.z[i])));
    for (int n = 0; cover != 0 && n < re.length; n++) {
      if (cover > 0
          || obstacles.crosses(
              edge.wall(), across.x[n], across.y[n], across.z[n], end.x[i], end.y[i], end.z[i])) {
        double old = re[n];
        re[n] = edge.factor().re() * old - edge.factor().im() * im[n];
        im[n] = edge.factor().re() * im[n] + edge.factor().im() * old;
      }
    }
  }
}

package org.risplanner.channel.model;

import java.util.List;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.array.SphericalWave;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.building.Obstacles;

/**
 * The line-of-sight amplitudes from one end's elements: √(G_t G_r) · λ/(4πd) · e^{−j2πd/λ}, times
 * the walls' transmissions. An instance holds scratch space, and so belongs to one thread.
 */
final class LineOfSightField {
  private final AntennaArray across;
  private final Obstacles obstacles;
  private final SphericalWave wave;

  public LineOfSightField(AntennaArray across, Obstacles obstacles, double wavelength) {
    this.across = across;
    this.obstacles = obstacles;
    wave = new SphericalWave(across, wavelength);
  }

  /**
   * Writes a row for each element of the other end. If nothing gets there, it writes none and says
   * so.
   */
  public boolean fill(AntennaArray end, double powerGain, ComplexMatrix matrix, int firstRow) {
    if (!across.faces(end) || !end.faces(across)) {
      return false;
    }
    Obstacles.Shadow shadow = obstacles.between(across.outline(), end.outline());
    if (shadow.factor().power() == 0) {
      return false;
    }
    double scale = Math.sqrt(powerGain * across.gain * end.gain);
    for (int i = 0; i < end.count(); i++) {
      wave.fill(end.terminal(i), shadow.factor().times(scale), matrix, firstRow + i);
      for (Obstacles.Edge edge : shadow.edges()) {
        cut(edge, end, i, matrix.real(firstRow + i), matrix.imag(firstRow + i));
      }
    }
    return true;
  }

  private void cut(Obstacles.Edge edge, AntennaArray end, int i, double[] re, double[] im) {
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

package org.risplanner.beamforming;

import java.util.Arrays;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.RandomStream;

/**
 * Where a solver begins.
 *
 * @param angles every surface's phases in radians, end to end
 * @param amplitudes the users' relative uplink amplitudes, for solvers that use them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
record InitialPoint(double[] angles, double[] amplitudes) {
  /** A user at exactly zero could never come back, since the gradient vanishes there. */
  private static final double FAINT = 0.03;

  /**
   * Random phases. The first start treats all users alike. Later ones favour some, since which
   * users are served is what most sets local optima apart.
   */
  static InitialPoint random(Channels channels, long key, int number) {
    int[] offsets = CascadedChannel.offsets(channels);
    double[] angles = new double[channels.totalElements()];
    for (int l = 0; l < channels.surfaces(); l++) {
      RandomStream random = RandomStream.of(key, number, l);
      for (int n = offsets[l]; n < offsets[l + 1]; n++) {
        angles[n] = random.angle();
      }
    }
    RandomStream random = RandomStream.of(key, number);
    double[] amplitudes = new double[channels.users()];
    Arrays.setAll(amplitudes, k -> number == 0 ? 1 : FAINT + Math.pow(random.uniform(), 2));
    return new InitialPoint(angles, amplitudes);
  }

  /** As much of an earlier solution as fits these channels, and random phases for the rest. */
  static InitialPoint from(Solution previous, Channels channels, long key) {
    InitialPoint start = random(channels, key, 0);
    int[] offsets = CascadedChannel.offsets(channels);
    for (int l = 0; l < Math.min(channels.surfaces(), previous.surfaces()); l++) {
      double[] phases = previous.phases(l);
      System.arraycopy(
          phases, 0, start.angles, offsets[l], Math.min(phases.length, channels.elements(l)));
    }
    double[] amplitudes = previous.amplitudes();
    if (amplitudes.length == channels.users()) {
      double largest = Arrays.stream(amplitudes).map(Math::abs).max().orElse(0);
      Arrays.setAll(
          start.amplitudes,
          k -> largest > 0 ? Math.max(FAINT, Math.abs(amplitudes[k]) / largest) : 1);
    }
    return start;
  }

  /** The same with the phases that the elements really had, where a setting only names a state. */
  static InitialPoint fromTruePhases(Solution previous, Channels channels, long key) {
    InitialPoint start = from(previous, channels, key);
    int[] offsets = CascadedChannel.offsets(channels);
    for (int l = 0; l < Math.min(channels.surfaces(), previous.surfaces()); l++) {
      ComplexMatrix row = previous.coefficients(l);
      for (int n = 0; n < Math.min(row.columns(), channels.elements(l)); n++) {
        start.angles[offsets[l] + n] = Math.atan2(row.imag(0)[n], row.real(0)[n]);
      }
    }
    return start;
  }
}

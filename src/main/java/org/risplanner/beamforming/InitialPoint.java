package org.risplanner.beamforming;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.RandomStream;

/**
 * Where a solver begins.
 *
 * @param angles every surface's phases in radians, end to end
 * @param amplitudes the users' relative uplink amplitudes, for solvers that use them
 */
@API(status = API.Status.INTERNAL)
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record InitialPoint(double[] angles, double[] amplitudes) {
  /** A user at exactly zero could never come back, since the gradient vanishes there. */
  private static final double FAINT = 0.03;

  /**
   * Random phases. The first start treats all users alike. Later ones favour some, since which
   * users are served is what most sets local optima apart.
   */
  public static InitialPoint random(Channels channels, long key, int number) {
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

  /** As much of an earlier configuration as fits a problem, and random phases for the rest. */
  public static InitialPoint from(Configuration previous, Problem problem) {
    return fitted(previous, previous::phases, problem);
  }

  /** The same with the phases that the elements really had, where a setting only names a state. */
  public static InitialPoint fromTruePhases(Solution previous, Problem problem) {
    return fitted(
        previous.configuration(),
        l -> {
          ComplexMatrix row = previous.coefficients(l);
          return IntStream.range(0, row.columns())
              .mapToDouble(n -> Math.atan2(row.imag(0)[n], row.real(0)[n]))
              .toArray();
        },
        problem);
  }

  private static InitialPoint fitted(
      Configuration previous, IntFunction<double[]> phasesOf, Problem problem) {
    Channels channels = problem.channels();
    InitialPoint start = random(channels, problem.seed(), 0);
    int[] offsets = CascadedChannel.offsets(channels);
    for (int l = 0; l < Math.min(channels.surfaces(), previous.surfaces()); l++) {
      double[] phases = phasesOf.apply(l);
      System.arraycopy(
          phases, 0, start.angles, offsets[l], Math.min(phases.length, channels.elements(l)));
    }
    double[] amplitudes = previous.precoding().uplinkAmplitudes();
    if (amplitudes.length == channels.users()) {
      double largest = Arrays.stream(amplitudes).map(Math::abs).max().orElse(0);
      Arrays.setAll(
          start.amplitudes,
          k -> largest > 0 ? Math.max(FAINT, Math.abs(amplitudes[k]) / largest) : 1);
    }
    return start;
  }

  /** With each element in the state nearest to its phase. */
  public InitialPoint rounded(Channels channels) {
    return new InitialPoint(CascadedChannel.nearestSettings(channels, angles), amplitudes);
  }
}

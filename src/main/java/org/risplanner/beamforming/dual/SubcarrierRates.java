package org.risplanner.beamforming.dual;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.cascade.PhaseGradient;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.Vectors;

/**
 * The users' rates on one subcarrier with the precoder eliminated, as an unconstrained function of
 * the phases θ and of K amplitudes u, where √q = √P u/‖u‖.
 */
final class SubcarrierRates {
  private final Channels channels;
  private final PhaseGradient cascade;
  private final DualUplink uplink;
  private final double[] amplitudes;

  private final int phases;
  private final int offset;

  /**
   * With no surface adjustable, the phases that the cascade holds, so that it is run once per
   * solver run.
   */
  private final double @Nullable [] held;

  /**
   * Surfaces that are not {@code adjustable} get no gradient, and so keep their phases. A point has
   * the phases first, and the amplitudes at {@code offset}.
   */
  SubcarrierRates(Channels channels, IntPredicate adjustable, int offset) {
    this.channels = channels;
    cascade = new PhaseGradient(channels, adjustable);
    uplink = new DualUplink(channels);
    this.offset = offset;

    amplitudes = new double[channels.users()];
    phases = channels.totalElements();
    held =
        IntStream.range(0, channels.surfaces()).anyMatch(adjustable)
            ? null
            : DoubleStream.generate(() -> Double.NaN).limit(phases).toArray();
  }

  /** The users' Shannon rates at a point. The array is reused. */
  double[] rates(double[] point) {
    load(point);
    return uplink.rates(cascade.effective());
  }

  /** The precoder at a point, one beam to a row. */
  ComplexMatrix beams(double[] point) {
    load(point);
    return uplink.downlinkBeams(cascade.effective());
  }

  private void load(double[] point) {
    System.arraycopy(point, offset, amplitudes, 0, amplitudes.length);
    if (held == null) {
      cascade.setAngles(point);
    } else if (phases == 0 || !Arrays.equals(point, 0, phases, held, 0, phases)) {
      System.arraycopy(point, 0, held, 0, phases);
      cascade.setAngles(point);
    }
    uplink.setAmplitudes(amplitudes);
  }

  /**
   * At the point of the last rates, for an objective with these slopes in them: writes the phases'
   * gradient to one array, and the amplitudes' to its place in another.
   */
  void gradient(double[] point, double[] slopes, double[] ofPhases, double[] gradient) {
    uplink.setSlopes(slopes);
    ComplexMatrix sensitivity = uplink.sensitivity();
    amplitudeGradient(sensitivity, gradient);
    sensitivity.conjugate();
    for (int k = 0; k < amplitudes.length; k++) {
      sensitivity.scaleRow(k, uplink.scale(k), 0);
    }
    Arrays.fill(ofPhases, 0, phases, 0);
    if (held == null) {
      cascade.addTo(sensitivity, point, ofPhases);
    }
  }

  /** ∂f/∂√q_k = Re Σ_m conj(G_km) h_km/σ, less its part along u, to which f is blind. */
  private void amplitudeGradient(ComplexMatrix sensitivity, double[] gradient) {
    double squaredLength = Vectors.dot(amplitudes, amplitudes);
    double factor = Math.sqrt(channels.powerWatts() / channels.noiseWatts() / squaredLength);
    double along = 0;
    for (int k = 0; k < amplitudes.length; k++) {
      gradient[offset + k] = factor * Products.innerReal(sensitivity, k, cascade.effective(), k);
      along += gradient[offset + k] * amplitudes[k] / squaredLength;
    }
    for (int k = 0; k < amplitudes.length; k++) {
      gradient[offset + k] -= along * amplitudes[k];
    }
  }
}

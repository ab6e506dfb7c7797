package org.risplanner.beamforming;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Lbfgs;
import org.risplanner.math.Products;
import org.risplanner.math.Vectors;

/**
 * The objective with the precoder eliminated, as an unconstrained function of the phases θ followed
 * by K amplitudes u, where √q = √P u/‖u‖.
 */
final class DualObjective implements Lbfgs.Function {
  private final Channels channels;
  private final PhaseGradient cascade;
  private final DualUplink uplink;
  private final double[] amplitudes;

  private final int phases;

  /**
   * With no surface adjustable, the phases that the cascade holds, so that it is run once per
   * solver run.
   */
  private final double @Nullable [] held;

  /** Surfaces that are not {@code adjustable} get no gradient, and so keep their phases. */
  DualObjective(Channels channels, DualUplink uplink, IntPredicate adjustable) {
    this.channels = channels;
    cascade = new PhaseGradient(channels, adjustable);
    this.uplink = uplink;

    amplitudes = new double[channels.users()];
    phases = channels.totalElements();
    held =
        IntStream.range(0, channels.surfaces()).anyMatch(adjustable)
            ? null
            : DoubleStream.generate(() -> Double.NaN).limit(phases).toArray();
  }

  @Override
  public double evaluate(double[] point, double[] gradient) {
    load(point);
    double value = uplink.evaluate(cascade.effective());
    fillGradient(point, gradient);
    return value;
  }

  /** The users' Shannon rates at a point. The array is reused. */
  double[] rates(double[] point) {
    load(point);
    return uplink.rates(cascade.effective());
  }

  /** The gradient at the point of the last rates, for an objective with these slopes in them. */
  void gradient(double[] point, double[] slopes, double[] gradient) {
    uplink.setSlopes(slopes);
    fillGradient(point, gradient);
  }

  /** h (K × M) at a point, whose amplitudes the uplink takes. */
  ComplexMatrix effective(double[] point) {
    load(point);
    return cascade.effective();
  }

  private void load(double[] point) {
    System.arraycopy(point, phases, amplitudes, 0, amplitudes.length);
    if (held == null) {
      cascade.setAngles(point);
    } else if (phases == 0 || !Arrays.equals(point, 0, phases, held, 0, phases)) {
      System.arraycopy(point, 0, held, 0, phases);
      cascade.setAngles(point);
    }
    uplink.setAmplitudes(amplitudes);
  }

  private void fillGradient(double[] point, double[] gradient) {
    ComplexMatrix sensitivity = uplink.sensitivity();
    amplitudeGradient(sensitivity, gradient);
    sensitivity.conjugate();
    for (int k = 0; k < amplitudes.length; k++) {
      sensitivity.scaleRow(k, uplink.scale(k), 0);
    }
    Arrays.fill(gradient, 0, phases, 0);
    if (held == null) {
      cascade.addTo(sensitivity, point, gradient);
    }
  }

  /** ∂f/∂√q_k = Re Σ_m conj(G_km) h_km/σ, less its part along u, to which f is blind. */
  private void amplitudeGradient(ComplexMatrix sensitivity, double[] gradient) {
    double squaredLength = Vectors.dot(amplitudes, amplitudes);
    double factor = Math.sqrt(channels.powerWatts() / channels.noiseWatts() / squaredLength);
    double along = 0;
    for (int k = 0; k < amplitudes.length; k++) {
      gradient[phases + k] = factor * Products.innerReal(sensitivity, k, cascade.effective(), k);
      along += gradient[phases + k] * amplitudes[k] / squaredLength;
    }
    for (int k = 0; k < amplitudes.length; k++) {
      gradient[phases + k] -= along * amplitudes[k];
    }
  }
}

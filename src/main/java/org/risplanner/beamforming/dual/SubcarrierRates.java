package org.risplanner.beamforming.dual;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.cascade.PhaseGradient;
import org.risplanner.beamforming.precoder.ParametricPrecoder;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Cooperation;

/**
 * The users' rates on one subcarrier, as an unconstrained function of the phases θ and of the
 * variables of a {@link ParametricPrecoder}.
 */
final class SubcarrierRates {
  final ParametricPrecoder precoder;

  /** Where the precoder's variables begin in a point, which has the phases first. */
  final int offset;

  private final PhaseGradient cascade;
  private final int phases;

  /**
   * With no surface adjustable, the phases that the cascade holds, so that it is run once per
   * solver run.
   */
  private final double @Nullable [] held;

  private boolean loaded;

  /** Surfaces that are not {@code adjustable} get no gradient, and so keep their phases. */
  SubcarrierRates(Channels channels, Cooperation cooperation, IntPredicate adjustable, int offset) {
    cascade = new PhaseGradient(channels, adjustable);
    precoder = ParametricPrecoder.of(channels, cooperation);
    this.offset = offset;
    phases = channels.totalElements();
    held = IntStream.range(0, channels.surfaces()).anyMatch(adjustable) ? null : new double[phases];
  }

  /** The users' Shannon rates at a point. The array is reused. */
  double[] rates(double[] point) {
    load(point);
    return precoder.rates(cascade.effective());
  }

  /** The precoder at a point, one beam to a row. */
  ComplexMatrix beams(double[] point) {
    load(point);
    return precoder.beams(cascade.effective());
  }

  private void load(double[] point) {
    if (held == null) {
      cascade.setAngles(point);
    } else if (!loaded || !Arrays.equals(point, 0, phases, held, 0, phases)) {
      System.arraycopy(point, 0, held, 0, phases);
      cascade.setAngles(point);
      loaded = true;
    }
    precoder.load(point, offset);
  }

  /**
   * At the point of the last rates, for an objective with these slopes in them: writes the phases'
   * gradient to one array, and the precoder's to its place in another.
   */
  void gradient(double[] point, double[] slopes, double[] ofPhases, double[] gradient) {
    ComplexMatrix weights = precoder.gradient(cascade.effective(), slopes, gradient, offset);
    Arrays.fill(ofPhases, 0, phases, 0);
    if (held == null) {
      cascade.addTo(weights, point, ofPhases);
    }
  }
}

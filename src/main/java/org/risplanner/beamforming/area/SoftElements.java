package org.risplanner.beamforming.area;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;

/**
 * A surface's reflection as a smooth function of one angle for each element. A discrete element is
 * a mix of its states, weighted by e^{κ cos(θ − θ_s)}. As κ grows, that becomes the nearest state,
 * so a gradient can find discrete phases, with their side lobes counted.
 */
final class SoftElements {
  /** With more, rounding loses under 0.1 dB, and phases count as continuous. */
  private static final int MOST_STATES = 16;

  private final ElementReflection reflection;
  private final List<Complex> states;
  private final List<Complex> directions;
  private final boolean continuous;

  SoftElements(ElementReflection reflection) {
    continuous = reflection.states() == 0 || reflection.states() > MOST_STATES;
    this.reflection = continuous ? reflection.relaxed() : reflection;
    states =
        IntStream.range(0, continuous ? 0 : reflection.states())
            .mapToObj(s -> reflection.coefficient(reflection.setting(s)))
            .toList();
    directions =
        states.stream().map(state -> Complex.polar(1, Math.atan2(state.im(), state.re()))).toList();
  }

  /**
   * Writes the coefficients and their derivatives. At a sharpness of one, a state weighs e² times
   * as much as its neighbour where it is met exactly.
   */
  void fill(
      double[] angles,
      int offset,
      double sharpness,
      ComplexMatrix coefficients,
      ComplexMatrix derivatives) {
    if (continuous) {
      reflection.fill(angles, offset, coefficients);
    }
    double concentration = 2 * sharpness / (1 - Math.cos(2 * Math.PI / Math.max(2, states.size())));
    for (int n = 0; n < coefficients.columns(); n++) {
      double angle = angles[offset + n];
      Complex derivative;
      if (continuous) {
        derivative =
            new Complex(coefficients.real(0)[n], coefficients.imag(0)[n])
                .times(new Complex(reflection.amplitudeSlope(angle), 1));
      } else {
        derivative = mix(angle, concentration, coefficients, n);
      }
      derivatives.set(0, n, derivative.re(), derivative.im());
    }
  }

  private Complex mix(double angle, double concentration, ComplexMatrix coefficients, int n) {
    Complex back = Complex.polar(1, -angle);
    double nearest = -1;
    for (Complex direction : directions) {
      nearest = Math.max(nearest, direction.times(back).re());
    }
    double total = 0;
    double totalSlope = 0;
    Complex sum = Complex.ZERO;
    Complex sumSlope = Complex.ZERO;
    for (int s = 0; s < states.size(); s++) {
      Complex apart = directions.get(s).times(back);
      double weight = Math.exp(concentration * (apart.re() - nearest));
      double slope = weight * concentration * apart.im();
      total += weight;
      totalSlope += slope;
      sum = sum.plus(states.get(s).times(weight));
      sumSlope = sumSlope.plus(states.get(s).times(slope));
    }
    coefficients.set(0, n, sum.re() / total, sum.im() / total);
    return sumSlope.minus(sum.times(totalSlope / total)).times(1 / total);
  }

  /** The setting that an angle ends in. */
  double setting(ElementReflection real, double angle) {
    Complex back = Complex.polar(1, -angle);
    return continuous
        ? real.nearest(angle)
        : real.setting(
            IntStream.range(0, states.size())
                .boxed()
                .max(Comparator.comparingDouble(s -> directions.get(s).times(back).re()))
                .orElseThrow());
  }
}

package org.risplanner.channel.link;

import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Radio;

/**
 * A frequency near the carrier. Delays turn each path's phase there, across the arrays too. Gains
 * and the materials' coefficients are those at the carrier.
 *
 * @param ratio its frequency over the carrier's
 */
public record Subcarrier(double carrierWavelength, double ratio) {
  public static Subcarrier of(Radio radio, int index) {
    return new Subcarrier(radio.wavelength(), radio.subcarrierHz(index) / radio.frequencyHz());
  }

  public static Subcarrier carrier(Radio radio) {
    return new Subcarrier(radio.wavelength(), 1);
  }

  public double wavelength() {
    return carrierWavelength / ratio;
  }

  /** e^{−j2π(f − f_c)τ}, for the delay τ of a path so many metres long. */
  public Complex delay(double metres) {
    return Complex.polar(1, -2 * Math.PI * (ratio - 1) * metres / carrierWavelength);
  }

  /** Delays one row of a link. */
  public void delay(double metres, ComplexMatrix matrix, int row) {
    if (ratio != 1) {
      Complex factor = delay(metres);
      matrix.scaleRow(row, factor.re(), factor.im());
    }
  }
}

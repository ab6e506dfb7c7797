package org.risplanner.plan;

import org.risplanner.math.Decibels;

/**
 * What all links share.
 *
 * @param ricianFactor line-of-sight power over scattered power; infinite for line of sight alone
 * @param interSurfaceGainDb extra gain on every link between two surfaces
 * @param estimationError the variance of the error in the channels that the solver sees, as a share
 *     of each link's mean power
 */
public record Radio(
    double frequencyHz,
    double noiseDbm,
    double ricianFactor,
    double interSurfaceGainDb,
    double estimationError) {
  /** The article's values. */
  public static final Radio DEFAULT = new Radio(2.4e9, -110, 3, 0, 0);

  /** The article's half-wave dipole, whose effective area is 0.13 λ²: 2.13 dBi. */
  public static final double DIPOLE_DBI = Decibels.of(4 * Math.PI * 0.13);

  private static final double SPEED_OF_LIGHT = 299_792_458;

  public Radio {
    Limits.FREQUENCY.check("frequencyHz", frequencyHz);
    Limits.NOISE.check("noiseDbm", noiseDbm);
    if (ricianFactor != Double.POSITIVE_INFINITY) {
      Limits.RICIAN_FACTOR.check("ricianFactor", ricianFactor);
    }
    Limits.ESTIMATION_ERROR.check("estimationError", estimationError);
    Limits.INTER_SURFACE_GAIN.check("interSurfaceGainDb", interSurfaceGainDb);
  }

  /** In metres. */
  public double wavelength() {
    return SPEED_OF_LIGHT / frequencyHz;
  }

  public Radio withFrequencyHz(double value) {
    return new Radio(value, noiseDbm, ricianFactor, interSurfaceGainDb, estimationError);
  }

  public Radio withNoiseDbm(double value) {
    return new Radio(frequencyHz, value, ricianFactor, interSurfaceGainDb, estimationError);
  }

  public Radio withRicianFactor(double value) {
    return new Radio(frequencyHz, noiseDbm, value, interSurfaceGainDb, estimationError);
  }

  public Radio withInterSurfaceGainDb(double value) {
    return new Radio(frequencyHz, noiseDbm, ricianFactor, value, estimationError);
  }

  public Radio withEstimationError(double value) {
    return new Radio(frequencyHz, noiseDbm, ricianFactor, interSurfaceGainDb, value);
  }
}

package org.risplanner.plan;

import java.util.function.Consumer;
import org.risplanner.math.Decibels;
import org.risplanner.plan.field.RadioFields;

/**
 * What all links share.
 *
 * @param ricianFactor line-of-sight power over scattered power; infinite for line of sight alone
 * @param interSurfaceGainDb extra gain on every link between two surfaces
 * @param estimationError the variance of the error in the channels that the solver sees, as a share
 *     of each link's mean power
 * @param bandwidthHz for rates in Mbit/s, or 0 if the plan names none
 * @param subcarriers at the centres of equal parts of the bandwidth, over which rates are averaged
 * @param userPowerDbm what a user sends, for the uplink
 */
public record Radio(
    double frequencyHz,
    double noiseDbm,
    double ricianFactor,
    double interSurfaceGainDb,
    double estimationError,
    double bandwidthHz,
    int subcarriers,
    double userPowerDbm) {
  /** That of a handset of 3GPP's power class 3. */
  private static final double HANDSET_DBM = 23;

  /** The article's values. */
  public static final Radio DEFAULT = new Radio(2.4e9, -110, 3, 0, 0, 0);

  /** The article's half-wave dipole, whose effective area is 0.13 λ²: 2.13 dBi. */
  public static final double DIPOLE_DBI = Decibels.of(4 * Math.PI * 0.13);

  public static final double USUAL_NOISE_FIGURE_DB = 7;

  /** kT at 290 K, in dBm/Hz. */
  private static final double THERMAL_DENSITY = Decibels.of(1.380649e-23 * 290 * 1000);

  private static final double SPEED_OF_LIGHT = 299_792_458;

  public Radio {
    RadioFields.BANDWIDTH.check(bandwidthHz);
    RadioFields.FREQUENCY.check(frequencyHz);
    RadioFields.NOISE.check(noiseDbm);
    RadioFields.RICIAN_FACTOR.check(ricianFactor);
    RadioFields.ESTIMATION_ERROR.check(estimationError);
    RadioFields.INTER_SURFACE_GAIN.check(interSurfaceGainDb);
    RadioFields.SUBCARRIERS.check(subcarriers);
    RadioFields.USER_POWER.check(userPowerDbm);
    if (subcarriers > 1 && bandwidthHz == 0) {
      throw new InputException("More than one subcarrier needs a bandwidth (bandwidthHz).");
    }
    if (subcarriers > 1 && bandwidthHz > frequencyHz) {
      throw new InputException(
          "With more than one subcarrier, the bandwidth must not exceed the carrier frequency.");
    }
  }

  /** With users who send 23 dBm. */
  public Radio(
      double frequencyHz,
      double noiseDbm,
      double ricianFactor,
      double interSurfaceGainDb,
      double estimationError,
      double bandwidthHz,
      int subcarriers) {
    this(
        frequencyHz,
        noiseDbm,
        ricianFactor,
        interSurfaceGainDb,
        estimationError,
        bandwidthHz,
        subcarriers,
        HANDSET_DBM);
  }

  /** With one subcarrier, at the carrier. */
  public Radio(
      double frequencyHz,
      double noiseDbm,
      double ricianFactor,
      double interSurfaceGainDb,
      double estimationError,
      double bandwidthHz) {
    this(frequencyHz, noiseDbm, ricianFactor, interSurfaceGainDb, estimationError, bandwidthHz, 1);
  }

  /** In metres. */
  public double wavelength() {
    return SPEED_OF_LIGHT / frequencyHz;
  }

  public Radio withFrequencyHz(double value) {
    return with(copy -> copy.frequencyHz = value);
  }

  public Radio withNoiseDbm(double value) {
    return with(copy -> copy.noiseDbm = value);
  }

  public Radio withRicianFactor(double value) {
    return with(copy -> copy.ricianFactor = value);
  }

  public Radio withInterSurfaceGainDb(double value) {
    return with(copy -> copy.interSurfaceGainDb = value);
  }

  public Radio withEstimationError(double value) {
    return with(copy -> copy.estimationError = value);
  }

  /** The noise over that of a perfect receiver, to a millionth of a dB. It needs a bandwidth. */
  public double noiseFigureDb() {
    return Math.rint(1e6 * (noiseDbm - THERMAL_DENSITY - Decibels.of(bandwidthHz))) / 1e6;
  }

  /** Sets the noise from this and the bandwidth. */
  public Radio withNoiseFigureDb(double value) {
    if (bandwidthHz == 0) {
      throw new InputException("A noise figure needs a bandwidth (bandwidthHz).");
    }
    return withNoiseDbm(THERMAL_DENSITY + Decibels.of(bandwidthHz) + value);
  }

  /**
   * The noise follows, at the same noise figure or else the default one. Zero drops the bandwidth.
   */
  public Radio withBandwidthHz(double value) {
    if (value == 0) {
      return withSubcarriers(1).with(copy -> copy.bandwidthHz = value);
    }
    return with(copy -> copy.bandwidthHz = value)
        .withNoiseFigureDb(bandwidthHz == 0 ? USUAL_NOISE_FIGURE_DB : noiseFigureDb());
  }

  /** A rate in bit/s/Hz as Mbit/s over the bandwidth. */
  public double megabits(double rate) {
    return rate * bandwidthHz / 1e6;
  }

  public Radio withUserPowerDbm(double value) {
    return with(copy -> copy.userPowerDbm = value);
  }

  public Radio withSubcarriers(int value) {
    return with(copy -> copy.subcarriers = value);
  }

  /** A subcarrier's frequency. They count from 0, the lowest. */
  public double subcarrierHz(int index) {
    return frequencyHz + bandwidthHz * ((index + 0.5) / subcarriers - 0.5);
  }

  private Radio with(Consumer<Builder> change) {
    Builder copy = new Builder();
    change.accept(copy);
    return new Radio(
        copy.frequencyHz,
        copy.noiseDbm,
        copy.ricianFactor,
        copy.interSurfaceGainDb,
        copy.estimationError,
        copy.bandwidthHz,
        copy.subcarriers,
        copy.userPowerDbm);
  }

  private final class Builder {
    double frequencyHz = frequencyHz();
    double noiseDbm = noiseDbm();
    double ricianFactor = ricianFactor();
    double interSurfaceGainDb = interSurfaceGainDb();
    double estimationError = estimationError();
    double bandwidthHz = bandwidthHz();
    int subcarriers = subcarriers();
    double userPowerDbm = userPowerDbm();
  }
}

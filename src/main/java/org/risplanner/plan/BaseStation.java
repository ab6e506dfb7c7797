package org.risplanner.plan;

import org.risplanner.math.Vec3;
import org.risplanner.plan.field.BaseStationFields;

/**
 * The transmitter: a half-wavelength linear array with a limit on its total power.
 *
 * @param azimuthDeg on a site, the way the level array faces broadside: 0 is +x
 */
public record BaseStation(
    Vec3 position, int antennas, double powerDbm, double gainDbi, double azimuthDeg) {
  /** The article's values. */
  public static final BaseStation DEFAULT = new BaseStation(Vec3.ZERO, 10, 40, Radio.DIPOLE_DBI, 0);

  public BaseStation {
    BaseStationFields.AZIMUTH.check(azimuthDeg);
    Limits.checkPoint("position", position);
    BaseStationFields.ANTENNAS.check(antennas);
    BaseStationFields.POWER.check(powerDbm);
    BaseStationFields.GAIN.check(gainDbi);
  }

  public BaseStation withPosition(Vec3 value) {
    return new BaseStation(value, antennas, powerDbm, gainDbi, azimuthDeg);
  }

  public BaseStation withAntennas(int value) {
    return new BaseStation(position, value, powerDbm, gainDbi, azimuthDeg);
  }

  public BaseStation withPowerDbm(double value) {
    return new BaseStation(position, antennas, value, gainDbi, azimuthDeg);
  }

  public BaseStation withGainDbi(double value) {
    return new BaseStation(position, antennas, powerDbm, value, azimuthDeg);
  }

  public BaseStation withAzimuthDeg(double value) {
    return new BaseStation(position, antennas, powerDbm, gainDbi, value);
  }
}

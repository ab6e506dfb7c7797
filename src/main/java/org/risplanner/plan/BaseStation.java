package org.risplanner.plan;

import org.risplanner.math.Vec3;
import org.risplanner.plan.field.BaseStationFields;

/**
 * The transmitter: a half-wavelength array with a limit on its total power.
 *
 * @param azimuthDeg on a site, the way the array faces broadside: 0 is +x
 * @param tiltDeg on a site, of the broadside: positive is upward
 * @param rows on a site, how many rows the antennas are shared among
 * @param pattern on a site, of each antenna; {@code gainDbi} is its peak
 */
public record BaseStation(
    Vec3 position,
    int antennas,
    double powerDbm,
    double gainDbi,
    double azimuthDeg,
    double tiltDeg,
    int rows,
    AntennaPattern pattern) {
  /** The article's values. */
  public static final BaseStation DEFAULT = new BaseStation(Vec3.ZERO, 10, 40, Radio.DIPOLE_DBI, 0);

  public BaseStation {
    BaseStationFields.AZIMUTH.check(azimuthDeg);
    Limits.checkPoint("position", position);
    BaseStationFields.ANTENNAS.check(antennas);
    BaseStationFields.POWER.check(powerDbm);
    BaseStationFields.GAIN.check(gainDbi);
    tiltDeg = BaseStationFields.TILT.check(tiltDeg) + 0.0;
    BaseStationFields.ROWS.check(rows);
  }

  /** One level row of isotropic antennas. */
  public BaseStation(
      Vec3 position, int antennas, double powerDbm, double gainDbi, double azimuthDeg) {
    this(
        position, antennas, powerDbm, gainDbi, azimuthDeg, 0, 1, AntennaPattern.Standard.ISOTROPIC);
  }

  public BaseStation withPosition(Vec3 value) {
    return new BaseStation(value, antennas, powerDbm, gainDbi, azimuthDeg, tiltDeg, rows, pattern);
  }

  public BaseStation withAntennas(int value) {
    return new BaseStation(position, value, powerDbm, gainDbi, azimuthDeg, tiltDeg, rows, pattern);
  }

  public BaseStation withPowerDbm(double value) {
    return new BaseStation(position, antennas, value, gainDbi, azimuthDeg, tiltDeg, rows, pattern);
  }

  public BaseStation withGainDbi(double value) {
    return new BaseStation(position, antennas, powerDbm, value, azimuthDeg, tiltDeg, rows, pattern);
  }

  public BaseStation withAzimuthDeg(double value) {
    return new BaseStation(position, antennas, powerDbm, gainDbi, value, tiltDeg, rows, pattern);
  }

  public BaseStation withTiltDeg(double value) {
    return new BaseStation(position, antennas, powerDbm, gainDbi, azimuthDeg, value, rows, pattern);
  }

  public BaseStation withRows(int value) {
    return new BaseStation(
        position, antennas, powerDbm, gainDbi, azimuthDeg, tiltDeg, value, pattern);
  }

  /** The antennas' places. The last row may be short. */
  public Grid grid() {
    int columns = (antennas + rows - 1) / rows;
    return new Grid(columns, (antennas + columns - 1) / columns, antennas);
  }

  /** Each antenna's pattern and direction. */
  public Antenna antenna() {
    return new Antenna(pattern, azimuthDeg, tiltDeg);
  }

  public BaseStation withAntenna(Antenna value) {
    return new BaseStation(
        position,
        antennas,
        powerDbm,
        gainDbi,
        value.azimuthDeg(),
        value.tiltDeg(),
        rows,
        value.pattern());
  }

  /** At another position, with directional antennas aimed at a target from there. */
  public BaseStation movedTo(Vec3 place, Vec3 target) {
    return place.equals(position)
        ? this
        : withPosition(place).withAntenna(antenna().aimed(target.minus(place)));
  }
}

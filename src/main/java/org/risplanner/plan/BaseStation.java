package org.risplanner.plan;

import org.risplanner.math.Vec3;

/** The transmitter: a half-wavelength linear array with a limit on its total power. */
public record BaseStation(Vec3 position, int antennas, double powerDbm, double gainDbi) {
  /** The article's values. */
  public static final BaseStation DEFAULT = new BaseStation(Vec3.ZERO, 10, 40, Radio.DIPOLE_DBI);

  public BaseStation {
    Limits.checkPoint("position", position);
    Limits.ANTENNAS.check("antennas", antennas);
    Limits.POWER.check("powerDbm", powerDbm);
    Limits.ANTENNA_GAIN.check("gainDbi", gainDbi);
  }

  public BaseStation withPosition(Vec3 value) {
    return new BaseStation(value, antennas, powerDbm, gainDbi);
  }

  public BaseStation withAntennas(int value) {
    return new BaseStation(position, value, powerDbm, gainDbi);
  }

  public BaseStation withPowerDbm(double value) {
    return new BaseStation(position, antennas, value, gainDbi);
  }

  public BaseStation withGainDbi(double value) {
    return new BaseStation(position, antennas, powerDbm, value);
  }
}

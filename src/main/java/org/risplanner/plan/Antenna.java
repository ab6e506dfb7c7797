package org.risplanner.plan;

import org.risplanner.math.Vec3;
import org.risplanner.plan.field.AntennaFields;

/**
 * An antenna's pattern, and where it points. The article's model takes no notice of either.
 *
 * @param azimuthDeg of the boresight: 0 is +x, and 90 is +y
 * @param tiltDeg of the boresight: positive is upward
 */
public record Antenna(AntennaPattern pattern, double azimuthDeg, double tiltDeg) {
  public static final Antenna ISOTROPIC = new Antenna(AntennaPattern.Standard.ISOTROPIC, 0, 0);

  public Antenna {
    azimuthDeg = AntennaFields.AZIMUTH.check(azimuthDeg) + 0.0;
    tiltDeg = AntennaFields.TILT.check(tiltDeg) + 0.0;
  }

  public boolean isIsotropic() {
    return pattern == AntennaPattern.Standard.ISOTROPIC;
  }

  /** Whether its azimuth changes its gain. */
  public boolean isDirectional() {
    return !isIsotropic() && pattern != AntennaPattern.Standard.DIPOLE;
  }

  /** Its axes: the normal is the boresight. */
  public Mounting orientation() {
    return Mounting.FREE.turned(azimuthDeg, tiltDeg);
  }

  /** With its boresight this way, if it is directional. */
  public Antenna aimed(Vec3 direction) {
    Mounting facing = Mounting.FREE.facing(direction);
    return isDirectional() ? new Antenna(pattern, facing.azimuthDeg(), facing.tiltDeg()) : this;
  }

  public Antenna withPattern(AntennaPattern value) {
    return new Antenna(value, azimuthDeg, tiltDeg);
  }

  public Antenna withAzimuthDeg(double value) {
    return new Antenna(pattern, value, tiltDeg);
  }

  public Antenna withTiltDeg(double value) {
    return new Antenna(pattern, azimuthDeg, value);
  }
}

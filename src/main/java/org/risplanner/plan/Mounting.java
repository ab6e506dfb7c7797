package org.risplanner.plan;

import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.field.SurfaceFields;

/**
 * How a surface faces on a site, and where the advisor may put it.
 *
 * @param azimuthDeg of the normal: 0 faces +x, and 90 faces +y
 * @param tiltDeg of the normal: positive is upward
 */
public record Mounting(
    double azimuthDeg, double tiltDeg, boolean locked, @Nullable Region region, boolean fixedSize) {
  public static final Mounting FREE = new Mounting(0, 0, false, null, false);

  public Mounting {
    azimuthDeg = SurfaceFields.AZIMUTH.check(azimuthDeg) + 0.0;
    tiltDeg = SurfaceFields.TILT.check(tiltDeg) + 0.0;
  }

  /** The unit vector that the front faces. */
  public Vec3 normal() {
    double tilt = Math.toRadians(tiltDeg);
    return right().cross(new Vec3(0, 0, 1)).times(Math.cos(tilt)).withZ(Math.sin(tilt));
  }

  /** Along a row, to the right of someone who looks at the front. */
  public Vec3 right() {
    return new Vec3(-Math.sin(Math.toRadians(azimuthDeg)), Math.cos(Math.toRadians(azimuthDeg)), 0);
  }

  /** From the first row towards the last. */
  public Vec3 down() {
    return right().cross(normal());
  }

  /** With this azimuth and this tilt, in degrees. */
  public Mounting turned(double azimuth, double tilt) {
    return new Mounting(azimuth, tilt, locked, region, fixedSize);
  }

  /**
   * Turned further by these degrees. The azimuth goes round, and the tilt stops at the vertical.
   */
  public Mounting turnedBy(double azimuth, double tilt) {
    return turned(
        Math.IEEEremainder(azimuthDeg + azimuth, 360), Math.max(-90, Math.min(90, tiltDeg + tilt)));
  }

  /** Facing this way, to a tenth of a degree. */
  public Mounting facing(Vec3 direction) {
    return turned(
        tenths(Math.atan2(direction.y(), direction.x())),
        tenths(Math.atan2(direction.z(), direction.withZ(0).length())));
  }

  private static double tenths(double radians) {
    return Math.rint(10 * Math.toDegrees(radians)) / 10;
  }

  public Mounting withLocked(boolean value) {
    return new Mounting(azimuthDeg, tiltDeg, value, region, fixedSize);
  }

  public Mounting withRegion(@Nullable Region value) {
    return new Mounting(azimuthDeg, tiltDeg, locked, value, fixedSize);
  }

  public Mounting withFixedSize(boolean value) {
    return new Mounting(azimuthDeg, tiltDeg, locked, region, value);
  }
}

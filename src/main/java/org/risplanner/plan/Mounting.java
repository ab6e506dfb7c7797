package org.risplanner.plan;

import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;

/**
 * How a surface faces and where it may go. The plan keeps this; the article model, whose panels are
 * all level, does not use it.
 */
public record Mounting(double azimuthDeg, double tiltDeg, boolean locked, @Nullable Region region) {
  public static final Mounting FREE = new Mounting(0, 0, false, null);

  public Mounting {
    Limits.AZIMUTH.check("azimuthDeg", azimuthDeg);
    Limits.TILT.check("tiltDeg", tiltDeg);
  }

  /** A box with its edges along the axes. */
  public record Region(Vec3 min, Vec3 max) {
    public Region {
      Limits.checkPoint("min", min);
      Limits.checkPoint("max", max);
      if (min.x() > max.x() || min.y() > max.y() || min.z() > max.z()) {
        throw new InputException("min must not exceed max in x, y or z.");
      }
    }
  }
}

package org.risplanner.plan;

import org.risplanner.math.Vec3;

/**
 * Where on the Earth a plan's point (0, 0) is, in WGS 84. The plan's x is then east, and its y
 * north.
 */
public record MapOrigin(double latitudeDeg, double longitudeDeg) {
  public static final Range LATITUDE = new Range(-90, 90, "deg", false);
  public static final Range LONGITUDE = new Range(-180, 180, "deg", false);

  /** Of the WGS 84 ellipsoid, in metres. */
  private static final double RADIUS = 6_378_137;

  private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

  public MapOrigin {
    latitudeDeg = LATITUDE.check("The latitude", latitudeDeg) + 0.0;
    longitudeDeg = LONGITUDE.check("The longitude", longitudeDeg) + 0.0;
  }

  /**
   * The plan's point on the ground at a place nearby, whose x is its longitude and y its latitude.
   */
  public Vec3 toPlan(Vec3 degrees) {
    return new Vec3(
        Math.IEEEremainder(degrees.x() - longitudeDeg, 360) * eastward(degrees.y()),
        (degrees.y() - latitudeDeg) * northward(),
        0);
  }

  /** The inverse of {@link #toPlan}. */
  public Vec3 toDegrees(Vec3 point) {
    double latitude = latitudeDeg + point.y() / northward();
    return new Vec3(
        Math.IEEEremainder(longitudeDeg + point.x() / eastward(latitude), 360), latitude, 0);
  }

  /** Metres in a degree of longitude. */
  private double eastward(double latitude) {
    return Math.toRadians(RADIUS / Math.sqrt(flattened())) * Math.cos(Math.toRadians(latitude));
  }

  /** Metres in a degree of latitude. */
  private double northward() {
    return Math.toRadians(RADIUS * (1 - ECCENTRICITY_SQUARED) / Math.pow(flattened(), 1.5));
  }

  private double flattened() {
    return 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(Math.toRadians(latitudeDeg)), 2);
  }
}

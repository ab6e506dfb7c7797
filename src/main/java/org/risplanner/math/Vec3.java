package org.risplanner.math;

/** A point or direction in metres; z is up. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  /** Adding zero turns -0.0 into 0.0, so that equal points compare equal. */
  public Vec3 {
    x += 0.0;
    y += 0.0;
    z += 0.0;
  }

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vec3 other) {
    return minus(other).length();
  }

  /** The same direction with length one; the zero vector stays zero. */
  public Vec3 unit() {
    double length = length();
    return length == 0 ? ZERO : times(1 / length);
  }

  public Vec3 withZ(double height) {
    return new Vec3(x, y, height);
  }

  /** Each coordinate rounded to so many decimal places. */
  public Vec3 rounded(int decimals) {
    double scale = Math.pow(10, decimals);
    return new Vec3(
        Math.rint(x * scale) / scale, Math.rint(y * scale) / scale, Math.rint(z * scale) / scale);
  }
}

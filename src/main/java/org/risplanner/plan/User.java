package org.risplanner.plan;

import org.risplanner.math.Vec3;
import org.risplanner.plan.field.UserFields;

/** A single-antenna user at a known place. Its rate counts {@code weight} times in the sum. */
public record User(Vec3 position, double weight, double gainDbi, Antenna antenna) {
  public User {
    Limits.checkPoint("position", position);
    UserFields.WEIGHT.check(weight);
    UserFields.GAIN.check(gainDbi);
  }

  /** With the same gain in every direction. */
  public User(Vec3 position, double weight, double gainDbi) {
    this(position, weight, gainDbi, Antenna.ISOTROPIC);
  }

  /** A user of weight one with a dipole. */
  public static User at(Vec3 position) {
    return new User(position, 1, Radio.DIPOLE_DBI);
  }

  public User withPosition(Vec3 value) {
    return new User(value, weight, gainDbi, antenna);
  }

  public User withWeight(double value) {
    return new User(position, value, gainDbi, antenna);
  }

  public User withGainDbi(double value) {
    return new User(position, weight, value, antenna);
  }

  public User withAntenna(Antenna value) {
    return new User(position, weight, gainDbi, value);
  }
}

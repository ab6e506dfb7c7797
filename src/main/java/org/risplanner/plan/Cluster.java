package org.risplanner.plan;

import org.risplanner.math.Vec3;
import org.risplanner.plan.field.ClusterFields;

/** Users who are placed anew in each realization, uniformly over a level disc. */
public record Cluster(
    Vec3 center, double radius, int users, double weight, double gainDbi, Antenna antenna) {
  /** The article's values. */
  public static final Cluster DEFAULT = new Cluster(new Vec3(10, 0, 0), 8, 3, 1, Radio.DIPOLE_DBI);

  public Cluster {
    Limits.checkPoint("center", center);
    ClusterFields.RADIUS.check(radius);
    ClusterFields.USERS.check(users);
    ClusterFields.WEIGHT.check(weight);
    ClusterFields.GAIN.check(gainDbi);
    if (Math.max(Math.abs(center.x()), Math.abs(center.y())) + radius > Limits.COORDINATE.max()) {
      throw new InputException(
          "center and radius must keep every user's x and y to "
              + Limits.COORDINATE.describe()
              + ".");
    }
  }

  /** With the same gain in every direction. */
  public Cluster(Vec3 center, double radius, int users, double weight, double gainDbi) {
    this(center, radius, users, weight, gainDbi, Antenna.ISOTROPIC);
  }

  public Cluster withCenter(Vec3 value) {
    return new Cluster(value, radius, users, weight, gainDbi, antenna);
  }

  public Cluster withRadius(double value) {
    return new Cluster(center, value, users, weight, gainDbi, antenna);
  }

  public Cluster withUsers(int value) {
    return new Cluster(center, radius, value, weight, gainDbi, antenna);
  }

  public Cluster withWeight(double value) {
    return new Cluster(center, radius, users, value, gainDbi, antenna);
  }

  public Cluster withGainDbi(double value) {
    return new Cluster(center, radius, users, weight, value, antenna);
  }

  public Cluster withAntenna(Antenna value) {
    return new Cluster(center, radius, users, weight, gainDbi, value);
  }

  /** One of its users. */
  public User userAt(Vec3 position) {
    return new User(position, weight, gainDbi, antenna);
  }
}

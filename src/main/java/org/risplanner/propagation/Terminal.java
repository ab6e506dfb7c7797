package org.risplanner.propagation;

import org.risplanner.math.Vec3;

/**
 * One end of a path. It is vertically polarised.
 *
 * @param normal of a panel, whose gain falls with the cosine from it and is none behind; zero for
 *     an isotropic antenna
 */
public record Terminal(Vec3 position, Vec3 normal) {

  public static Terminal isotropic(Vec3 position) {
    return new Terminal(position, Vec3.ZERO);
  }

  /** The share of its head-on power gain that it has in a unit direction. */
  public double pattern(Vec3 direction) {
    return normal.equals(Vec3.ZERO) ? 1 : Math.max(0, direction.dot(normal));
  }
}

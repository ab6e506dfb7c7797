package org.risplanner.propagation;

import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Antenna;

/**
 * One end of a path. It is vertically polarised.
 *
 * @param normal of a panel, whose gain falls with the cosine from it and is none behind; zero for
 *     an antenna
 * @param antenna null for a panel and for an isotropic antenna
 */
public record Terminal(Vec3 position, Vec3 normal, @Nullable OrientedPattern antenna) {
  /** A panel, or with a zero normal an isotropic antenna. */
  public Terminal(Vec3 position, Vec3 normal) {
    this(position, normal, null);
  }

  public static Terminal isotropic(Vec3 position) {
    return new Terminal(position, Vec3.ZERO);
  }

  public static Terminal of(Vec3 position, Antenna antenna) {
    return new Terminal(position, Vec3.ZERO, OrientedPattern.of(antenna));
  }

  /** The same, somewhere else. */
  public Terminal at(Vec3 place) {
    return new Terminal(place, normal, antenna);
  }

  /** The share of its peak power gain that it has in a unit direction. */
  public double pattern(Vec3 direction) {
    return antenna != null
        ? antenna.relativeGain(direction)
        : normal.equals(Vec3.ZERO) ? 1 : Math.max(0, direction.dot(normal));
  }
}

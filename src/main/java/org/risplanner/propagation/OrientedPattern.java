package org.risplanner.propagation;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.Mounting;

/** An antenna's pattern with its three unit axes. A mirror image has left-handed ones. */
public record OrientedPattern(AntennaPattern pattern, Vec3 forward, Vec3 left, Vec3 up) {
  /** Null for an isotropic antenna. */
  public static @Nullable OrientedPattern of(Antenna antenna) {
    if (antenna.isIsotropic()) {
      return null;
    }
    Mounting axes = antenna.orientation();
    return new OrientedPattern(
        antenna.pattern(), axes.normal(), axes.right(), axes.down().times(-1));
  }

  /** The share of the peak power gain towards a unit direction. */
  public double relativeGain(Vec3 direction) {
    return pattern.relativeGain(direction.dot(forward), direction.dot(left), direction.dot(up));
  }

  /** With each axis turned or mirrored. */
  public OrientedPattern transformed(UnaryOperator<Vec3> change) {
    return new OrientedPattern(
        pattern, change.apply(forward), change.apply(left), change.apply(up));
  }
}

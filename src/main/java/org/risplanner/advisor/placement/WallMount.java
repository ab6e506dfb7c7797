package org.risplanner.advisor.placement;

import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;

/**
 * Where a panel is against one wall. Lengths are in metres.
 *
 * @param along of its centre from the wall's first end; beyond an end, below 0 or above the length
 * @param standOff of its centre from the wall's nearer face
 */
public record WallMount(
    Wall wall, double along, double standOff, double centreHeight, double width, double height) {
  /** The farthest that a bracket holds a panel's centre from a wall's face. */
  public static final double BRACKET = 0.5;

  /** Positions are rounded to millimetres. */
  private static final double ROUNDING = 1e-3;

  public static WallMount of(Plan plan, Surface surface, Wall wall) {
    Vec3 at = surface.position();
    return new WallMount(
        wall,
        wall.offsetOf(at),
        Math.abs(at.minus(wall.from()).dot(wall.normal())) - wall.thickness() / 2,
        at.z(),
        plan.widthOf(surface),
        plan.heightOf(surface));
  }

  /** How far its centre is beyond the nearer end; negative between the ends. */
  public double pastEnd() {
    return Math.max(-along, along - wall.length());
  }

  /** How far its side, flat on the wall, reaches beyond the nearer end. */
  public double overhang() {
    return pastEnd() + width / 2;
  }

  /** How far its upper edge is above the wall's top. */
  public double aboveTop() {
    return centreHeight + height / 2 - wall.height();
  }

  /** From its centre to the wall, in plan view. */
  public double distance() {
    return Math.hypot(Math.max(0, pastEnd()), Math.max(0, standOff));
  }

  /** Whether its centre is in front of the wall, and within a bracket's reach. */
  public boolean reaches() {
    return pastEnd() <= ROUNDING && standOff <= BRACKET + ROUNDING && centreHeight <= wall.height();
  }

  /** Whether all of it is also between the wall's ends, its top and the floor. */
  public boolean fits() {
    return reaches()
        && overhang() <= ROUNDING
        && aboveTop() <= ROUNDING
        && centreHeight >= height / 2 - ROUNDING;
  }

  /** Whether the wall is so near that the panel must be meant to hang on it. */
  public boolean isNear() {
    return centreHeight <= wall.height() && distance() <= BRACKET + width / 2;
  }
}

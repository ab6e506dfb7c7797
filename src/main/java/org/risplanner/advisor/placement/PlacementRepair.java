package org.risplanner.advisor.placement;

import java.util.Comparator;
import java.util.Optional;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.Region;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;

/** Moves a surface a little, to where the rules let it be. */
public final class PlacementRepair {
  /** Positions are rounded to millimetres, so a limit is cleared by two. */
  private static final double MARGIN = 0.002;

  private static final int MOST_TURNS = 40;

  private PlacementRepair() {}

  /** The surface at an allowed place near its own, if one is found. */
  public static Optional<Surface> settle(PlacementConstraints constraints, Surface surface) {
    return surface.mounting().locked()
        ? Optional.of(surface)
        : Optional.of(repaired(constraints, surface))
            .filter(moved -> constraints.fault(moved).isEmpty());
  }

  /** Moved towards what the rules allow, which need not be all the way. */
  public static Surface repaired(PlacementConstraints constraints, Surface surface) {
    Region box = constraints.box(surface);
    Vec3 at = box.clamp(surface.position());
    double least = constraints.clearance(surface) + MARGIN;
    for (Vec3 antenna : constraints.antennas(at).toList()) {
      if (antenna.distanceTo(at) < least) {
        Vec3 out = at.minus(antenna).withZ(0);
        double rise = at.z() - antenna.z();
        at = antenna.withZ(at.z()).plus(out.unit().times(Math.sqrt(least * least - rise * rise)));
      }
    }
    Surface moved = surface.withPosition(box.clamp(at));
    if (constraints.fixing(surface) != Fixing.ANYWHERE) {
      moved = onWall(constraints, moved, box);
    }
    return moved.withPosition(box.clamp(moved.position().rounded(3)));
  }

  private static Surface onWall(PlacementConstraints constraints, Surface surface, Region box) {
    Vec3 at = surface.position();
    double half = constraints.height(surface) / 2 + MARGIN;
    double inset = constraints.width(surface) / 2 + MARGIN;
    Wall wall =
        constraints.mountable().stream()
            .filter(each -> each.height() - half >= box.min().z() && each.length() >= 2 * inset)
            .min(
                Comparator.comparingDouble(each -> each.nearest(at, inset).distanceTo(at.withZ(0))))
            .orElse(null);
    if (wall == null) {
      return surface;
    }
    double z = Math.max(half, Math.min(at.z(), wall.height() - half));
    if (constraints.fixing(surface) == Fixing.FLAT) {
      return SiteEdits.mounted(constraints.plan(), surface.withPosition(at.withZ(z)), wall, at);
    }
    double across = at.minus(wall.from()).dot(wall.normal());
    Vec3 out = wall.normal().times(across < 0 ? -1 : 1);
    double farthest = PlacementConstraints.reach(wall) - MARGIN;
    Surface turned = surface;
    // A large panel turns only as far as its bracket keeps its edge clear of the wall.
    for (int i = 0; i < MOST_TURNS && clearOf(constraints, turned, wall) > farthest; i++) {
      Vec3 front = turned.mounting().normal();
      turned =
          turned.withMounting(
              turned.mounting().facing(front.plus(out.times(front.dot(out) < 0 ? -0.1 : 0.1))));
    }
    double distance =
        Math.min(farthest, Math.max(clearOf(constraints, turned, wall), Math.abs(across)));
    return turned.withPosition(wall.nearest(at, inset).plus(out.times(distance)).withZ(z));
  }

  /** The least distance from a wall's middle plane at which a panel's corners clear the wall. */
  private static double clearOf(PlacementConstraints constraints, Surface surface, Wall wall) {
    return wall.thickness() / 2
        + SiteEdits.STAND_OFF
        + (Math.abs(surface.mounting().right().dot(wall.normal())) * constraints.width(surface)
                + Math.abs(surface.mounting().down().dot(wall.normal()))
                    * constraints.height(surface))
            / 2;
  }
}

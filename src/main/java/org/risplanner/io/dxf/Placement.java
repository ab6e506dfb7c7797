package org.risplanner.io.dxf;

import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;

/** Where the axes and the origin of a block, or of an entity's own plane, lie in the drawing. */
record Placement(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
  static final Placement WORLD =
      new Placement(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1), Vec3.ZERO);

  private Vec3 direction(Vec3 way) {
    return x.times(way.x()).plus(y.times(way.y())).plus(z.times(way.z()));
  }

  /** The object coordinate system with this unit normal, by DXF's arbitrary axis algorithm. */
  Placement inPlane(Vec3 normal) {
    boolean level = Math.abs(normal.x()) < 1.0 / 64 && Math.abs(normal.y()) < 1.0 / 64;
    Vec3 across = (level ? WORLD.y : WORLD.z).cross(normal).unit();
    return new Placement(
        direction(across), direction(normal.cross(across)), direction(normal), origin);
  }

  Placement moved(Vec3 shift) {
    return new Placement(x, y, z, origin.plus(direction(shift)));
  }

  Placement turned(double radians) {
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    return new Placement(
        direction(new Vec3(cos, sin, 0)), direction(new Vec3(-sin, cos, 0)), z, origin);
  }

  Placement scaled(double alongX, double alongY, double alongZ) {
    return new Placement(x.times(alongX), y.times(alongY), z.times(alongZ), origin);
  }

  /** Where a point is, seen from above. */
  Vec3 plan(Vec3 point) {
    Vec3 placed = origin.plus(direction(point)).withZ(0);
    if (!(Math.abs(placed.x()) + Math.abs(placed.y()) < 1e30)) {
      throw new InputException(
          "The drawing has a point that is infinitely far away. Audit it in the CAD program, and save it again.");
    }
    return placed;
  }

  /** By how much the width of a line in this direction grows, seen from above. */
  double widening(Vec3 way) {
    double stretch = direction(way.unit()).withZ(0).length();
    return stretch > 0 ? Math.abs(x.cross(y).z()) / stretch : 0;
  }
}

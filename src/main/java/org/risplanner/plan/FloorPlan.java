package org.risplanner.plan;

import java.util.List;
import org.apiguardian.api.API;
import org.risplanner.math.Vec3;

/**
 * A drawing laid on the floor, with its rows along x and its top towards +y.
 *
 * @param origin where its bottom left corner lies
 * @param width in metres
 */
public record FloorPlan(Picture picture, Vec3 origin, double width) {
  public FloorPlan {
    Limits.checkPoint("origin", origin);
    Limits.FLOOR_WIDTH.check("The floor plan's width", width);
  }

  /** In metres. */
  public double height() {
    return width * picture.height() / picture.width();
  }

  /** The bottom left and the top right. */
  @API(status = API.Status.INTERNAL)
  public List<Vec3> corners() {
    return List.of(origin, origin.plus(new Vec3(width, height(), 0)));
  }

  /** Scaled about its origin, so that what now lies between two points is so many metres long. */
  public FloorPlan scaled(Vec3 from, Vec3 to, double metres) {
    if (from.equals(to)) {
      throw new InputException("The two points for the scale must differ.");
    }
    return new FloorPlan(picture, origin, width * metres / from.distanceTo(to));
  }
}

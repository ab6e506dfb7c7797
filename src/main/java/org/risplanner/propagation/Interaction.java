package org.risplanner.propagation;

import org.risplanner.math.Vec3;
import org.risplanner.plan.Keyed;

/**
 * One thing that a path meets.
 *
 * @param wall its index in the plan; −1 for the floor and the ceiling
 */
public record Interaction(Kind kind, Vec3 point, int wall) {

  /** What happens to the path. */
  public enum Kind implements Keyed {
    TRANSMISSION("transmission"),
    WALL_REFLECTION("wallReflection"),
    FLOOR_REFLECTION("floorReflection"),
    CEILING_REFLECTION("ceilingReflection"),
    /** At a wall's free end or outer corner. */
    EDGE_DIFFRACTION("edgeDiffraction"),
    TOP_DIFFRACTION("topDiffraction");

    private final String key;

    Kind(String key) {
      this.key = key;
    }

    @Override
    public String key() {
      return key;
    }
  }
}

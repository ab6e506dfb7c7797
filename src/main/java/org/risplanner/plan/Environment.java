package org.risplanner.plan;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.field.PropagationFields;

/**
 * What the multipath model needs beside the walls. The other models keep it and take no notice.
 *
 * @param floor at z = 0; null if there is none
 * @param ceiling null if there is none
 * @param reflections the most in a path, floor and ceiling included; empty if power alone stops it
 * @param clutterDbPerMetre lost to furniture and people along every path
 */
public record Environment(
    @Nullable LevelSlab floor,
    @Nullable LevelSlab ceiling,
    OptionalInt reflections,
    boolean diffraction,
    double clutterDbPerMetre) {

  /** No floor, no ceiling and no clutter. */
  public static final Environment DEFAULT =
      new Environment(null, null, OptionalInt.empty(), true, 0);

  public Environment {
    if (floor != null && floor.height() != 0) {
      throw new InputException("The floor must be at a height of 0.");
    }
    if (ceiling != null) {
      Limits.WALL_SIZE.check("The ceiling's height", ceiling.height());
    }
    reflections.ifPresent(PropagationFields.REFLECTIONS::check);
    clutterDbPerMetre = PropagationFields.CLUTTER.check(clutterDbPerMetre) + 0.0;
  }

  /** With a concrete floor, and no ceiling. */
  public Environment outdoors() {
    return withFloor(LevelSlab.of(0, Material.CONCRETE.radioMaterial())).withCeiling(null);
  }

  /** With a concrete floor, and a concrete ceiling so many metres above it. */
  public Environment indoors(double height) {
    return outdoors().withCeiling(LevelSlab.of(height, Material.CONCRETE.radioMaterial()));
  }

  public Environment withFloor(@Nullable LevelSlab value) {
    return new Environment(value, ceiling, reflections, diffraction, clutterDbPerMetre);
  }

  public Environment withCeiling(@Nullable LevelSlab value) {
    return new Environment(floor, value, reflections, diffraction, clutterDbPerMetre);
  }

  public Environment withReflections(OptionalInt value) {
    return new Environment(floor, ceiling, value, diffraction, clutterDbPerMetre);
  }

  public Environment withDiffraction(boolean value) {
    return new Environment(floor, ceiling, reflections, value, clutterDbPerMetre);
  }

  public Environment withClutterDbPerMetre(double value) {
    return new Environment(floor, ceiling, reflections, diffraction, value);
  }
}

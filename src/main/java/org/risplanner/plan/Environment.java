package org.risplanner.plan;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.field.PropagationFields;

/**
 * What the multipath model needs beside the walls. The other models keep it and take no notice.
 *
 * @param floor at z = 0; null if there is none
 * @param ceiling null if there is none
 * @param reflections the most in a path, floor and ceiling included; empty if power alone stops it
 * @param clutterDbPerMetre lost to furniture and people along every path
 * @param extraLossDb by a material's key, added each time that a path goes through it; it may be
 *     negative
 * @param offsetDb added to all that the base stations send, for cable losses and unknown gains
 * @param streets whether the walls are the outlines of buildings, so that only the ground between
 *     them counts
 */
public record Environment(
    @Nullable LevelSlab floor,
    @Nullable LevelSlab ceiling,
    OptionalInt reflections,
    boolean diffraction,
    double clutterDbPerMetre,
    Map<String, Double> extraLossDb,
    double offsetDb,
    boolean streets) {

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
    offsetDb = PropagationFields.OFFSET.check(offsetDb) + 0.0;
    extraLossDb.forEach(
        (material, loss) -> {
          if (!material.equals(RadioMaterial.CUSTOM)
              && !RadioMaterial.named(material).key().equals(material)) {
            throw new InputException(
                "An extra loss needs its material's key, not \"" + material + "\".");
          }
          Limits.LEVEL_CORRECTION.check("The extra loss of " + material, loss);
        });
    extraLossDb = Collections.unmodifiableMap(new TreeMap<>(extraLossDb));
  }

  /** Of one building, and not calibrated. */
  public Environment(
      @Nullable LevelSlab floor,
      @Nullable LevelSlab ceiling,
      OptionalInt reflections,
      boolean diffraction,
      double clutterDbPerMetre) {
    this(floor, ceiling, reflections, diffraction, clutterDbPerMetre, Map.of(), 0, false);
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
    return with(copy -> copy.floor = value);
  }

  public Environment withCeiling(@Nullable LevelSlab value) {
    return with(copy -> copy.ceiling = value);
  }

  public Environment withReflections(OptionalInt value) {
    return with(copy -> copy.reflections = value);
  }

  public Environment withDiffraction(boolean value) {
    return with(copy -> copy.diffraction = value);
  }

  public Environment withClutterDbPerMetre(double value) {
    return with(copy -> copy.clutterDbPerMetre = value);
  }

  public Environment withExtraLossDb(Map<String, Double> value) {
    return with(copy -> copy.extraLossDb = value);
  }

  public Environment withOffsetDb(double value) {
    return with(copy -> copy.offsetDb = value);
  }

  public Environment withStreets(boolean value) {
    return with(copy -> copy.streets = value);
  }

  private Environment with(Consumer<Builder> change) {
    Builder copy = new Builder();
    change.accept(copy);
    return new Environment(
        copy.floor,
        copy.ceiling,
        copy.reflections,
        copy.diffraction,
        copy.clutterDbPerMetre,
        copy.extraLossDb,
        copy.offsetDb,
        copy.streets);
  }

  private final class Builder {
    @Nullable LevelSlab floor = floor();
    @Nullable LevelSlab ceiling = ceiling();
    OptionalInt reflections = reflections();
    boolean diffraction = diffraction();
    double clutterDbPerMetre = clutterDbPerMetre();
    Map<String, Double> extraLossDb = extraLossDb();
    double offsetDb = offsetDb();
    boolean streets = streets();
  }
}

package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.LevelSlab;
import org.risplanner.plan.Limits;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of a floor or a ceiling. */
public final class SlabFields {
  public static final NumericField<LevelSlab> HEIGHT =
      NumericField.of(
          "height",
          "Height",
          Limits.WALL_SIZE,
          "Of the ceiling's underside, above the floor.",
          LevelSlab::height,
          LevelSlab::withHeight,
          Trait.ALWAYS_WRITTEN);
  public static final NumericField<LevelSlab> THICKNESS =
      NumericField.of(
          "thickness",
          "Thickness",
          Limits.WALL_SIZE,
          "With the material, it sets what is reflected. Each material has a default.",
          LevelSlab::thickness,
          LevelSlab::withThickness,
          Trait.ALWAYS_WRITTEN,
          Trait.NOT_SWEPT);

  /** In the order in which they are read and written. */
  public static final List<NumericField<LevelSlab>> ALL = List.of(HEIGHT, THICKNESS);

  /** A floor is always at a height of 0. */
  public static final List<NumericField<LevelSlab>> FLOOR =
      ALL.stream().filter(field -> !field.equals(HEIGHT)).toList();

  private SlabFields() {}
}

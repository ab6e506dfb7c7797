package org.risplanner.plan.field;

import java.util.List;
import java.util.OptionalDouble;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Wall;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of {@link Wall}. */
public final class WallFields {
  public static final NumericField<Wall> HEIGHT =
      NumericField.of(
          "height",
          "Height",
          Limits.WALL_SIZE,
          "Paths that pass above the wall are not weakened. Under the multipath model its top diffracts.",
          Wall::height,
          Wall::withHeight,
          Trait.ALWAYS_WRITTEN);
  public static final NumericField<Wall> THICKNESS =
      NumericField.of(
          "thickness",
          "Thickness",
          Limits.WALL_SIZE,
          "With the material, it sets what the wall transmits and reflects. Each material has a default.",
          Wall::thickness,
          Wall::withThickness,
          Trait.ALWAYS_WRITTEN);
  public static final NumericField<Wall> LOSS =
      NumericField.<Wall>of(
              "lossDb",
              "Penetration loss",
              Limits.WALL_LOSS,
              "Unless it is given, the material's loss at this frequency, shown at normal incidence. A given loss holds at every angle; 300 dB is opaque. A calibration adds to it.",
              wall -> wall.lossDb().orElse(0),
              (old, loss) -> old.withLossDb(OptionalDouble.of(loss)),
              Trait.ALWAYS_WRITTEN)
          .unsetWhen(wall -> wall.lossDb().isEmpty());

  /** In the order in which they are read and written. */
  public static final List<NumericField<Wall>> ALL = List.of(HEIGHT, THICKNESS, LOSS);

  private WallFields() {}
}

package org.risplanner.plan.field;

import java.util.List;
import java.util.OptionalInt;
import org.risplanner.plan.Environment;
import org.risplanner.plan.Limits;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of {@link Environment}. */
public final class PropagationFields {
  public static final NumericField<Environment> REFLECTIONS =
      NumericField.<Environment>ofInt(
              "reflections",
              "Most reflections",
              Limits.REFLECTIONS,
              "The most in one path, with those from the floor and the ceiling. Unless it is given, a path ends only when it is too weak.",
              environment -> environment.reflections().orElse((int) Limits.REFLECTIONS.max()),
              (old, most) -> old.withReflections(OptionalInt.of(most)),
              Trait.ALWAYS_WRITTEN)
          .unsetWhen(environment -> environment.reflections().isEmpty());
  public static final NumericField<Environment> CLUTTER =
      NumericField.of(
          "clutterDbPerMetre",
          "Clutter loss",
          Limits.CLUTTER,
          "Path loss from furniture and people, along every path. Bare walls predict too much signal in a furnished building: a calibration from a survey sets it.",
          Environment::clutterDbPerMetre,
          Environment::withClutterDbPerMetre);

  public static final NumericField<Environment> OFFSET =
      NumericField.of(
          "offsetDb",
          "Level offset",
          Limits.LEVEL_CORRECTION,
          "Added to all that the base stations send, for cable losses and unknown antenna gains. A calibration sets it.",
          Environment::offsetDb,
          Environment::withOffsetDb);

  /** In the order in which they are read and written. */
  public static final List<NumericField<Environment>> ALL = List.of(REFLECTIONS, CLUTTER, OFFSET);

  private PropagationFields() {}
}

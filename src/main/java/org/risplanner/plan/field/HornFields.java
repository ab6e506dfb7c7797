package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.AntennaPattern.Horn;
import org.risplanner.plan.Range;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of {@link Horn}. */
public final class HornFields {
  private static final Range BEAMWIDTH = new Range(1, 120, "degrees", false);

  public static final NumericField<Horn> HORIZONTAL =
      NumericField.of(
          "horizontalDeg",
          "Beamwidth across",
          BEAMWIDTH,
          "Between the half-power points.",
          Horn::horizontalDeg,
          (old, value) -> new Horn(value, old.verticalDeg()),
          Trait.ALWAYS_WRITTEN,
          Trait.NOT_SWEPT);
  public static final NumericField<Horn> VERTICAL =
      NumericField.of(
          "verticalDeg",
          "Beamwidth up",
          BEAMWIDTH,
          "Between the half-power points.",
          Horn::verticalDeg,
          (old, value) -> new Horn(old.horizontalDeg(), value),
          Trait.ALWAYS_WRITTEN,
          Trait.NOT_SWEPT);

  /** In the order in which they are read and written. */
  public static final List<NumericField<Horn>> ALL = List.of(HORIZONTAL, VERTICAL);

  private HornFields() {}
}

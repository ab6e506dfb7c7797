package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Opening;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of {@link Opening}. */
public final class OpeningFields {
  public static final NumericField<Opening> OFFSET =
      NumericField.of(
          "offset",
          "Offset",
          Limits.RADIUS,
          "Along the wall, from its first end to the opening's near side.",
          Opening::offset,
          Opening::withOffset,
          Trait.ALWAYS_WRITTEN,
          Trait.NOT_SWEPT);
  public static final NumericField<Opening> WIDTH =
      NumericField.of(
          "width",
          "Width",
          Limits.WALL_SIZE,
          "Along the wall.",
          Opening::width,
          Opening::withWidth,
          Trait.ALWAYS_WRITTEN,
          Trait.NOT_SWEPT);
  public static final NumericField<Opening> SILL =
      NumericField.of(
          "sill",
          "Sill",
          Limits.CLEARANCE,
          "The height of the opening's lower side.",
          Opening::sill,
          Opening::withSill,
          Trait.ALWAYS_WRITTEN,
          Trait.NOT_SWEPT);
  public static final NumericField<Opening> HEIGHT =
      NumericField.of(
          "height",
          "Height",
          Limits.WALL_SIZE,
          "From the sill to the opening's upper side.",
          Opening::height,
          Opening::withHeight,
          Trait.ALWAYS_WRITTEN,
          Trait.NOT_SWEPT);
  public static final NumericField<Opening> THICKNESS =
      NumericField.of(
          "thickness",
          "Thickness",
          Limits.WALL_SIZE,
          "Of the door's leaf or the window's pane.",
          Opening::thickness,
          Opening::withThickness,
          Trait.ALWAYS_WRITTEN,
          Trait.NOT_SWEPT);

  /** In the order in which they are read and written. */
  public static final List<NumericField<Opening>> ALL =
      List.of(OFFSET, WIDTH, SILL, HEIGHT, THICKNESS);

  private OpeningFields() {}
}

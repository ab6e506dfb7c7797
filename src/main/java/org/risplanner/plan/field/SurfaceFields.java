package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of {@link Surface} and of the records inside it. */
public final class SurfaceFields {
  public static final NumericField<Surface> COLUMNS =
      NumericField.ofInt(
          "columns",
          "Columns",
          Limits.ELEMENTS,
          "The cells in one row.",
          surface -> surface.grid().columns(),
          (old, columns) -> old.withGrid(Grid.of(columns, old.grid().rows())),
          Trait.ALWAYS_WRITTEN,
          Trait.CUSTOM_READ);
  public static final NumericField<Surface> ROWS =
      NumericField.ofInt(
          "rows",
          "Rows",
          Limits.ELEMENTS,
          "The rows of cells.",
          surface -> surface.grid().rows(),
          (old, rows) -> old.withGrid(Grid.of(old.grid().columns(), rows)),
          Trait.ALWAYS_WRITTEN,
          Trait.CUSTOM_READ);
  public static final NumericField<Surface> ELEMENTS =
      NumericField.<Surface>ofInt(
              "elements",
              "Elements",
              Limits.ELEMENTS,
              "How many cells hold an element, filled row by row. Unless it is given, all do.",
              Surface::elements,
              Surface::withElements,
              Trait.CUSTOM_READ)
          .unsetWhen(
              surface ->
                  surface.elements() == (long) surface.grid().columns() * surface.grid().rows());
  public static final NumericField<Surface> BITS =
      NumericField.ofInt(
          "bits",
          "Phase bits",
          Limits.BITS,
          "How finely each element's phase can be set. Unless it is given, phases are continuous.",
          surface -> surface.hardware().bits(),
          (old, bits) -> old.withHardware(old.hardware().withBits(bits)),
          Trait.ZERO_IS_UNSET);
  public static final NumericField<Surface> LOSS =
      NumericField.of(
          "lossDb",
          "Reflection loss",
          Limits.LOSS,
          "Lost each time a signal reflects from this surface.",
          surface -> surface.hardware().lossDb(),
          (old, loss) -> old.withHardware(old.hardware().withLossDb(loss)));
  public static final NumericField<Surface> AZIMUTH =
      NumericField.of(
          "azimuthDeg",
          "Azimuth",
          Limits.AZIMUTH,
          "The direction that the surface faces: 0° is +x, and 90° is +y.",
          surface -> surface.mounting().azimuthDeg(),
          (old, angle) -> old.withMounting(old.mounting().turned(angle, old.mounting().tiltDeg())),
          Trait.NOT_IN_ARTICLE_MODEL);
  public static final NumericField<Surface> TILT =
      NumericField.of(
          "tiltDeg",
          "Tilt",
          Limits.TILT,
          "Positive is upward.",
          surface -> surface.mounting().tiltDeg(),
          (old, angle) ->
              old.withMounting(old.mounting().turned(old.mounting().azimuthDeg(), angle)),
          Trait.NOT_IN_ARTICLE_MODEL);

  /** In the order in which they are read and written. */
  public static final List<NumericField<Surface>> ALL =
      List.of(COLUMNS, ROWS, ELEMENTS, BITS, LOSS, AZIMUTH, TILT);

  private SurfaceFields() {}
}

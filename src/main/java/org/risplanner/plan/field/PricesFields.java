package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.Prices;
import org.risplanner.plan.Range;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of {@link Prices}. */
public final class PricesFields {
  private static final Range PRICE = new Range(0, 1e12, "", false);

  public static final NumericField<Prices> PANEL =
      NumericField.of(
          "panel",
          "Panel",
          PRICE,
          "The price of each surface, installed, beside its elements.",
          Prices::panel,
          Prices::withPanel,
          Trait.NOT_SWEPT);
  public static final NumericField<Prices> ELEMENT =
      NumericField.of(
          "element",
          "Element",
          PRICE,
          "The price of each element of a surface.",
          Prices::element,
          Prices::withElement,
          Trait.NOT_SWEPT);
  public static final NumericField<Prices> PLATE =
      NumericField.of(
          "plate",
          "Metal plate",
          PRICE,
          "The price of each plain metal plate, installed.",
          Prices::plate,
          Prices::withPlate,
          Trait.NOT_SWEPT);
  public static final NumericField<Prices> RELOCATION =
      NumericField.of(
          "relocation",
          "Moving a base station",
          PRICE,
          "The price of moving a base station.",
          Prices::relocation,
          Prices::withRelocation,
          Trait.NOT_SWEPT);
  public static final NumericField<Prices> BASE_STATION =
      NumericField.of(
          "baseStation",
          "Base station",
          PRICE,
          "The price of each further base station, installed. One fewer saves as much.",
          Prices::baseStation,
          Prices::withBaseStation,
          Trait.NOT_SWEPT);

  /** In the order in which they are read and written. */
  public static final List<NumericField<Prices>> ALL =
      List.of(PANEL, ELEMENT, PLATE, RELOCATION, BASE_STATION);

  private PricesFields() {}
}

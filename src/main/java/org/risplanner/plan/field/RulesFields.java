package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Rules;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of the advisor's {@link Rules}. */
public final class RulesFields {
  public static final NumericField<Rules> ELEMENTS =
      NumericField.ofInt(
          "elements",
          "Elements",
          Limits.TOTAL_ELEMENTS,
          "The budget for all surfaces together. Unless it is given, it is the plan's own total.",
          Rules::elements,
          Rules::withElements,
          Trait.NOT_SWEPT,
          Trait.ZERO_IS_UNSET);
  public static final NumericField<Rules> CLEARANCE =
      NumericField.of(
          "clearance",
          "Clearance",
          Limits.CLEARANCE,
          "The least distance from a surface to an antenna or to another surface.",
          Rules::clearance,
          Rules::withClearance,
          Trait.NOT_SWEPT,
          Trait.ALWAYS_WRITTEN);

  /** In the order in which they are read and written. */
  public static final List<NumericField<Rules>> ALL = List.of(ELEMENTS, CLEARANCE);

  private RulesFields() {}
}

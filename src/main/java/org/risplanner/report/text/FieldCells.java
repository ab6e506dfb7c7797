package org.risplanner.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.risplanner.plan.field.NumericField;

/**
 * The report's cells for numeric fields that have no wording of their own, so that a new field
 * appears by itself.
 */
record FieldCells<T>(List<NumericField<T>> fields) {
  /** All but those that the report gives elsewhere. */
  static <T> FieldCells<T> of(List<NumericField<T>> all, List<NumericField<T>> elsewhere) {
    return new FieldCells<>(all.stream().filter(field -> !elsewhere.contains(field)).toList());
  }

  /** The table of these columns, and then of one for each field. */
  Table after(Columns<T> first) {
    fields.forEach(field -> first.text(heading(field), owner -> value(field, owner)));
    return first.table();
  }

  /** A label, and a value with its unit, for each field. */
  Stream<List<String>> pairs(T owner) {
    return fields.stream()
        .map(
            field ->
                List.of(
                    field.label(),
                    (value(field, owner) + " " + field.displayUnit().name()).strip()));
  }

  private static String heading(NumericField<?> field) {
    return field.label()
        + (field.displayUnit().name().isEmpty() ? "" : " (" + field.displayUnit().name() + ")");
  }

  private static <T> String value(NumericField<T> field, T owner) {
    return field.unset().test(owner)
        ? "–"
        : BigDecimal.valueOf(field.get(owner) / field.displayUnit().size())
            .round(new MathContext(5))
            .stripTrailingZeros()
            .toPlainString()
            .replace('-', '−');
  }
}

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

  /** Some first headings, and then one for each field. */
  List<String> header(String... first) {
    return Stream.concat(Stream.of(first), fields.stream().map(FieldCells::heading)).toList();
  }

  Stream<String> row(T owner, String... first) {
    return Stream.concat(Stream.of(first), fields.stream().map(field -> value(field, owner)));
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

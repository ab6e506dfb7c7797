package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.field.NumericField;
import org.risplanner.plan.field.NumericField.Trait;

/** Numeric fields to and from JSON, as their descriptions say. */
final class FieldJson {
  static final String INFINITE = "infinite";

  private FieldJson() {}

  /** Refuses any key of an object but the fields' own and these others. */
  static void checkKeys(
      JsonField object, List<? extends NumericField<?>> fields, String... others) {
    object.object(
        Stream.concat(Stream.of(others), fields.stream().map(NumericField::key))
            .toArray(String[]::new));
  }

  /** What the object leaves out keeps its value from {@code defaults}. */
  static <T> T read(JsonField object, List<NumericField<T>> fields, T defaults) {
    T result = defaults;
    for (NumericField<T> field : fields) {
      JsonField json = object.get(field.key());
      if (json.present() && !field.is(Trait.CUSTOM_READ)) {
        result = field.set(result, number(json, field));
      }
    }
    return result;
  }

  private static double number(JsonField json, NumericField<?> field) {
    if (field.is(Trait.MAY_BE_INFINITE)) {
      if (json.node().asText().matches("(?i)inf|infinite|infinity")) {
        return Double.POSITIVE_INFINITY;
      }
      if (!json.isQuotedNumber()
          && !(json.node().isNumber() && field.range().contains(json.node().doubleValue()))) {
        throw json.refusal(field.range().describe() + " or \"" + INFINITE + "\"");
      }
    }
    return json.number(field.range(), 0);
  }

  /** Most fields are left out where they agree with {@code defaults}. */
  static <T> void write(T owner, List<NumericField<T>> fields, T defaults, ObjectNode json) {
    for (NumericField<T> field : fields) {
      double value = field.get(owner);
      if (field.is(Trait.CUSTOM_WRITE)
          || field.unset().test(owner)
          || (value == field.get(defaults)
              && !field.is(Trait.ALWAYS_WRITTEN)
              && !field.unset().test(defaults))) {
        continue;
      }
      if (Double.isInfinite(value)) {
        json.put(field.key(), INFINITE);
      } else {
        json.put(field.key(), value);
      }
    }
  }

  /** Left out if it is as usual. */
  static void put(ObjectNode json, String key, Keyed value, Keyed usual) {
    if (!value.equals(usual)) {
      json.put(key, value.key());
    }
  }

  static void put(ObjectNode json, String key, boolean value, boolean usual) {
    if (value != usual) {
      json.put(key, value);
    }
  }

  static <T> void putObject(
      ObjectNode json,
      String key,
      @Nullable T value,
      @Nullable T usual,
      BiConsumer<T, ObjectNode> writer) {
    if (value != null && !value.equals(usual)) {
      writer.accept(value, json.putObject(key));
    }
  }

  /** Left out if it is empty. */
  static <T> void putList(
      ObjectNode json, String key, List<T> list, BiConsumer<T, ObjectNode> writer) {
    list.forEach(each -> writer.accept(each, json.withArrayProperty(key).addObject()));
  }
}

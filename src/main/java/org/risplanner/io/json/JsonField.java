package org.risplanner.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.files.Json;
import org.risplanner.io.files.NameSuggestions;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Range;

/** A place in a JSON file. It knows its path, such as surfaces[1].rows, for its complaints. */
record JsonField(String path, JsonNode node) {
  private static final int LONGEST_QUOTE = 40;

  /** A null counts as left out. */
  boolean present() {
    return !node.isMissingNode() && !node.isNull();
  }

  JsonField get(String key) {
    return new JsonField(path.isEmpty() ? key : path + "." + key, node.path(key));
  }

  JsonField required() {
    if (!present()) {
      throw new InputException(path + " is missing, and a plan needs it.");
    }
    return this;
  }

  /** Checks that this is left out, or is an object with no keys but these. */
  JsonField object(String... keys) {
    if (present() && !node.isObject()) {
      throw refusal("an object in { }");
    }
    List<String> known = List.of(keys);
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      String key = entry.getKey();
      if (!known.contains(key)) {
        throw new InputException(
            get(shorten(key)).path + " is not a known key. " + NameSuggestions.advice(key, known));
      }
    }
    return this;
  }

  /** Each entry of a list. A lone object counts as a list of one, as MATLAB writes it. */
  <T> List<T> list(Function<JsonField, T> reader) {
    if (node.isObject()) {
      return List.of(reader.apply(this));
    }
    if (present() && !node.isArray()) {
      throw refusal("a list in [ ]");
    }
    return IntStream.range(0, node.size()).mapToObj(i -> reader.apply(entry(i))).toList();
  }

  private JsonField entry(int index) {
    return new JsonField(path + "[" + index + "]", node.path(index));
  }

  double number(Range range, double fallback) {
    return present() ? number(range) : fallback;
  }

  double number(Range range) {
    if (isQuotedNumber()) {
      return range.check(path, Double.parseDouble(node.textValue().replace('−', '-')));
    }
    if (!node.isNumber()) {
      throw range.refusal(path, quoted());
    }
    return range.check(path, node.doubleValue());
  }

  /** As forms and spreadsheets write them. */
  boolean isQuotedNumber() {
    return node.isTextual()
        && node.textValue().matches(" *[-+−]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)? *");
  }

  int count(Range range, int fallback) {
    return (int) number(range, fallback);
  }

  /** A list of exactly so many numbers; {@code shape} shows it, as in "[x, y]". */
  double[] numbers(Range range, int size, String shape) {
    if (!required().node.isArray() || node.size() != size) {
      throw refusal(range.unit().isEmpty() ? shape : shape + " in " + range.unit());
    }
    return IntStream.range(0, size).mapToDouble(i -> entry(i).number(range)).toArray();
  }

  /** Two numbers, or one that stands for both; null if left out. */
  <T> @Nullable T pair(Range range, String shape, BiFunction<Double, Double, T> maker) {
    if (node.isArray()) {
      double[] pair = numbers(range, 2, "one number or " + shape);
      return maker.apply(pair[0], pair[1]);
    }
    return present() ? maker.apply(number(range), number(range)) : null;
  }

  Vec3 point(Vec3 fallback) {
    return present() ? point() : fallback;
  }

  Vec3 point() {
    double[] xyz = numbers(Limits.COORDINATE, 3, "[x, y, z]");
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }

  String text(String fallback) {
    if (present() && !node.isTextual()) {
      throw refusal("text in quotes");
    }
    return present() ? node.textValue() : fallback;
  }

  boolean flag(boolean fallback) {
    if (present() && !node.isBoolean()) {
      throw refusal("true or false");
    }
    return present() ? node.booleanValue() : fallback;
  }

  <T extends Enum<T> & Keyed> T choice(T fallback) {
    return choice(fallback.getDeclaringClass().getEnumConstants(), fallback);
  }

  <T extends Keyed> T choice(T[] choices, T fallback) {
    return Keyed.parse(path, shorten(text(fallback.key())), choices);
  }

  /** Builds something whose own complaints do not know where in the file it stands. */
  <T> T build(Supplier<T> builder) {
    try {
      return builder.get();
    } catch (InputException problem) {
      throw problem.in(path);
    }
  }

  InputException refusal(String wanted) {
    return new InputException(path + " must be " + wanted + ", not " + quoted() + ".");
  }

  private String quoted() {
    if (node.isArray()) {
      return "a list of " + node.size();
    }
    return node.isObject() ? "an object" : shorten(Json.print(node).strip());
  }

  private static String shorten(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
  }
}

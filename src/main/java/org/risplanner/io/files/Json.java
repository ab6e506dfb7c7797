package org.risplanner.io.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.InputException;

/**
 * Parses JSON as people write it, and prints it for people to read. It uses Jackson's parser and
 * tree but not its ObjectMapper, which takes longer to start than a small plan takes to solve.
 */
public final class Json {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonFactory FACTORY = factory(500_000, true);
  private static final int MOST_FOREIGN_TOKENS = 5_000_000;
  private static final int LINE_WIDTH = 100;

  private Json() {}

  public static ObjectNode object() {
    return NODES.objectNode();
  }

  /** An array of numbers. */
  public static ArrayNode array(double... values) {
    ArrayNode array = NODES.arrayNode();
    Arrays.stream(values).forEach(array::add);
    return array;
  }

  /** Accepts comments and trailing commas; refuses a key given twice. */
  public static JsonNode parse(String text) {
    return parse(text, FACTORY);
  }

  /** Another program's file, which may be larger and may give a key twice. */
  public static JsonNode parseForeign(byte[] bytes) {
    JsonFactory factory = factory(2 * MOST_FOREIGN_TOKENS, false);
    if (hasTooManyTokens(bytes, factory)) {
      throw new InputException(
          "The file has more than the limit of 5 million numbers, names and brackets. Export a smaller area, or fewer floors.");
    }
    try {
      return parse(TextFiles.text(bytes), factory);
    } catch (OutOfMemoryError full) {
      throw new InputException(
          "The file is too large for the memory. Export a smaller area, or allow more with JAVA_OPTS=-Xmx8g.");
    }
  }

  /** Counts them without keeping any, since a tree of so many would fill a small heap. */
  private static boolean hasTooManyTokens(byte[] bytes, JsonFactory factory) {
    if (bytes.length <= MOST_FOREIGN_TOKENS) {
      return false;
    }
    try (JsonParser parser = factory.createParser(bytes)) {
      int count = 0;
      while (count <= MOST_FOREIGN_TOKENS && parser.nextToken() != null) {
        count++;
      }
      return count > MOST_FOREIGN_TOKENS;
    } catch (IOException broken) {
      // Parsing will say where, unless the text is only in an older encoding.
      return false;
    }
  }

  private static JsonFactory factory(int mostTokens, boolean strict) {
    return JsonFactory.builder()
        .enable(
            JsonReadFeature.ALLOW_JAVA_COMMENTS,
            JsonReadFeature.ALLOW_TRAILING_COMMA,
            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
        .configure(StreamReadFeature.STRICT_DUPLICATE_DETECTION, strict)
        .streamReadConstraints(
            StreamReadConstraints.builder().maxNestingDepth(32).maxTokenCount(mostTokens).build())
        .build();
  }

  /** A list's entries; none for anything else. */
  public static Stream<JsonNode> entries(JsonNode list) {
    return list.isArray() ? IntStream.range(0, list.size()).mapToObj(list::get) : Stream.empty();
  }

  /** A finite number, also one in quotes; empty for anything else. */
  public static OptionalDouble optionalNumber(JsonNode node) {
    return DoubleStream.of(
            node.isNumber() || node.isTextual() ? node.asDouble(Double.NaN) : Double.NaN)
        .filter(Double::isFinite)
        .findFirst();
  }

  /** An object's number, or the fallback if it has none. */
  public static double numberOr(JsonNode object, String key, double fallback) {
    return optionalNumber(object.path(key)).orElse(fallback);
  }

  /** An object's number, which it must have. {@code owner} names the object in the refusal. */
  public static double requiredNumber(JsonNode object, String key, String owner) {
    return optionalNumber(object.path(key))
        .orElseThrow(() -> new InputException(owner + " has no number \"" + key + "\"."));
  }

  private static JsonNode parse(String text, JsonFactory factory) {
    try (JsonParser parser = factory.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new InputException("The file is empty.");
      }
      JsonNode root = value(parser);
      if (parser.nextToken() != null) {
        throw broken(parser.currentTokenLocation(), "there is more text after the end");
      }
      return root;
    } catch (JsonProcessingException failure) {
      // Jackson's messages end with advice for programmers.
      String cause =
          failure
              .getOriginalMessage()
              .replaceAll("(?s)( \\(start marker| \\(for \\w+ starting|, from `|: enable `).*", "");
      throw broken(
          failure.getLocation(),
          cause.startsWith("Unexpected end-of-input")
              ? "it ends too soon. If the file was cut short, copy or save it again"
              : cause);
    } catch (IOException failure) {
      throw FileErrors.unreadable(failure);
    }
  }

  private static InputException broken(@Nullable JsonLocation place, String cause) {
    String where =
        place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr();
    return new InputException("The JSON cannot be read" + where + ": " + cause + ".");
  }

  private static JsonNode value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        ObjectNode object = NODES.objectNode();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String key = parser.currentName();
          parser.nextToken();
          object.set(key, value(parser));
        }
        yield object;
      }
      case START_ARRAY -> {
        // Most lists are points.
        ArrayNode array = NODES.arrayNode(3);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          array.add(value(parser));
        }
        yield array;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
      case VALUE_STRING -> NODES.textNode(parser.getText());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      default -> NODES.nullNode();
    };
  }

  /** Whatever fits on a line stays on one, and so does every list of numbers. */
  public static String print(JsonNode root) {
    return print(root, "") + "\n";
  }

  private static String print(JsonNode node, String indent) {
    if (node.isTextual()) {
      return quote(node.textValue());
    }
    if (node.isNumber()) {
      return number(node.doubleValue());
    }
    if (!node.isContainerNode()) {
      return node.asText();
    }
    String deeper = indent + "  ";
    List<String> parts = new ArrayList<>();
    if (node.isObject()) {
      node.properties()
          .forEach(
              field -> parts.add(quote(field.getKey()) + ": " + print(field.getValue(), deeper)));
    } else {
      node.forEach(element -> parts.add(print(element, deeper)));
    }
    String line = String.join(", ", parts);
    boolean fits =
        !indent.isEmpty() && deeper.length() + line.length() < LINE_WIDTH && !line.contains("\n");
    String inside;
    if (node.isArray() && !node.path(0).isContainerNode()) {
      inside = line;
    } else {
      inside =
          fits && node.isObject()
              ? " " + line + " "
              : "\n" + deeper + String.join(",\n" + deeper, parts) + "\n" + indent;
    }
    return node.isObject() ? "{" + inside + "}" : "[" + inside + "]";
  }

  private static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  public static String number(double value) {
    return value == Math.rint(value) && Math.abs(value) <= 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}

package org.risplanner.plan;

import java.math.BigDecimal;
import org.apiguardian.api.API;

/** The values that a field accepts, ends included. */
public record Range(double min, double max, String unit, boolean whole) {
  public static Range of(double min, double max, String unit) {
    return new Range(min, max, unit, false);
  }

  /** Whole numbers with no unit. */
  public static Range counting(double min, double max) {
    return new Range(min, max, "", true);
  }

  public boolean contains(double value) {
    return value >= min && value <= max && (!whole || value == Math.rint(value));
  }

  /** Returns the value, or refuses it with a message that names the field and this range. */
  public double check(String field, double value) {
    if (!contains(value)) {
      throw refusal(field, format(value));
    }
    return value;
  }

  /** The complaint about {@code given}, which need not be a number. */
  public InputException refusal(String field, String given) {
    return new InputException(field + " must be " + describe() + ", not " + given + ".");
  }

  /** For example "a whole number from 1 to 256". */
  public String describe() {
    return (whole ? "a whole number" : "a number") + " from " + span();
  }

  /** For example "1 to 40 GHz". */
  public String span() {
    return format(min) + " to " + format(max) + (unit.isEmpty() ? "" : " " + unit);
  }

  private static String format(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    String plain = exact.toPlainString();
    boolean manyZeros = plain.length() > exact.precision() + 6;
    return manyZeros ? exact.toString().replace("E+", "e").replace('E', 'e') : plain;
  }

  /** The nearest value within it. */
  @API(status = API.Status.INTERNAL)
  public double clamp(double value) {
    return Math.max(min, Math.min(max, value));
  }
}

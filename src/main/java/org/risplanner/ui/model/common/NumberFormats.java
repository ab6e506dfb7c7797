package org.risplanner.ui.model.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.risplanner.plan.Range;

/** Numbers as people type them and like to read them. */
public final class NumberFormats {
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private NumberFormats() {}

  /**
   * Takes a decimal point or comma, any minus sign, and the unit after the number.
   *
   * @throws InputException naming the field and its range
   */
  public static double parse(String field, String typed, Range range) {
    String text = typed.strip();
    if (!range.unit().isEmpty()
        && text.toLowerCase(Locale.ROOT).endsWith(range.unit().toLowerCase(Locale.ROOT))) {
      text = text.substring(0, text.length() - range.unit().length()).strip();
    }
    // In a count, "1,000" is a thousand. Anywhere else a comma is a decimal comma.
    if (range.whole() && text.matches("[1-9]\\d{0,2}([,. ]\\d{3})+")) {
      text = text.replaceAll("[,. ]", "");
    }
    text = text.replace(',', '.').replaceAll("[−–]", "-");
    if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      throw range.refusal(field, "\"" + typed + "\"");
    }
    return range.check(field, Double.parseDouble(text));
  }

  /** Whole numbers in full, and others to three decimals or four digits, whichever is more. */
  public static String show(double value) {
    if (!Double.isFinite(value)) {
      return "∞";
    }
    BigDecimal exact = BigDecimal.valueOf(value).round(SHOWN_DIGITS);
    int decimals = Math.max(3, 4 - (exact.precision() - exact.scale()));
    return exact.setScale(decimals, RoundingMode.HALF_EVEN).stripTrailingZeros().toPlainString();
  }
}

package org.risplanner.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.risplanner.advisor.text.AdviceText;

/** The frequencies that an antenna pattern's file says it is for. */
final class PatternBands {
  private static final String VALUE =
      "(\\d{1,12}(?:[.,]\\d{1,9})?(?:e\\+?\\d{1,2})?)\\s*([kmg]?hz)?";
  private static final Pattern BAND =
      Pattern.compile(VALUE + "(?:\\s*(?:[-–~]|to|\\.{2,3})\\s*" + VALUE + ")?");
  private static final Pattern UNIT = Pattern.compile("[kmg]?hz");

  /** A pattern holds this far beyond its band, as the logarithm of a ratio. */
  private static final double TOLERANCE = 0.2;

  private PatternBands() {}

  /**
   * A warning unless the text, such as "2.4 GHz" or "698-960/1710-2690", has a band near the
   * frequency.
   */
  static Optional<String> warning(String text, double frequencyHz) {
    String plain = text.toLowerCase(Locale.ROOT);
    String usual = UNIT.matcher(plain).results().map(MatchResult::group).findFirst().orElse("");
    List<String> bands = new ArrayList<>();
    for (MatchResult band : BAND.matcher(plain).results().toList()) {
      String unit =
          Objects.requireNonNullElse(
              band.group(4), Objects.requireNonNullElse(band.group(2), usual));
      double from = megahertz(band.group(1), Objects.requireNonNullElse(band.group(2), unit));
      double to = band.group(3) == null ? from : megahertz(band.group(3), unit);
      double nearest =
          Math.max(Math.min(from, to), Math.min(Math.max(from, to), frequencyHz / 1e6));
      if (nearest == 0 || Math.abs(Math.log(1e6 * nearest / frequencyHz)) <= TOLERANCE) {
        return Optional.empty();
      }
      bands.add(AdviceText.format(from == to ? "%.0f" : "%.0f to %.0f", from, to));
    }
    return bands.isEmpty()
        ? Optional.empty()
        : Optional.of(
            AdviceText.format(
                "The pattern is for %s MHz, and the plan is at %.0f MHz.",
                String.join(" and ", bands), frequencyHz / 1e6));
  }

  /** The format's unit is MHz, but no such antenna is for under 100 MHz or over a million. */
  private static double megahertz(String number, String unit) {
    double value = Double.parseDouble(number.replace(',', '.'));
    return switch (unit) {
      case "hz" -> value / 1e6;
      case "khz" -> value / 1e3;
      case "mhz" -> number.matches("\\d{1,2},\\d{3}") ? value * 1e3 : value;
      case "ghz" -> value * 1e3;
      default -> value < 100 ? value * 1e3 : value > 1e6 ? value / 1e6 : value;
    };
  }
}

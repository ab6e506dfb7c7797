package org.risplanner.advisor;

import java.util.Locale;

/** The advisor's sentences. */
public final class Words {
  private Words() {}

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more library.
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** For example "1 surface" or "2 surfaces". */
  public static String count(int number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }
}

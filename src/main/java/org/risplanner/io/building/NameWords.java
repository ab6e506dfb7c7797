package org.risplanner.io.building;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Words to look for in the name of a layer or a wall type. "Outdoor" does not hold "door". */
public final class NameWords {
  /** Anything but a letter parts words, and so does a capital, as in "InnerWall" or "RCWall". */
  private static final Pattern BETWEEN =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

  private static final String SPACED_LETTER = "[\\p{IsLatin}\\p{IsCyrillic}]";
  private static final int LONGEST_NAME = 300;

  private final Pattern pattern;

  /**
   * @param words in lower case, as a regular expression in which {@code *} stands for any letters,
   *     for the languages that make compounds. Chinese, Japanese and Korean match anywhere.
   */
  public NameWords(String... words) {
    String any = String.join("|", words).replace("*", "\\p{L}*");
    String edge = "(?:(?<!%1$s)|(?!%1$s))".formatted(SPACED_LETTER);
    pattern = Pattern.compile(edge + "(?:" + any + ")" + edge);
  }

  public boolean areIn(String name) {
    String whole =
        Normalizer.normalize(
            name.substring(0, Math.min(LONGEST_NAME, name.length())), Normalizer.Form.NFC);
    return pattern.matcher(BETWEEN.matcher(whole).replaceAll(" ").toLowerCase(Locale.ROOT)).find();
  }
}

package org.risplanner.io.files;

import java.util.Locale;
import java.util.stream.Collectors;

/** Makes file names from users' text. */
public final class FileNames {
  private static final int LONGEST = 60;

  private FileNames() {}

  /** Letters, digits and hyphens alone, so that it is never a path, an option or a device. */
  public static String from(String text) {
    String words = text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-");
    String name =
        words
            .codePoints()
            .limit(LONGEST)
            .mapToObj(Character::toString)
            .collect(Collectors.joining())
            .replaceAll("^-|-$", "");
    return name.isEmpty() || name.matches("con|prn|aux|nul|com\\d|lpt\\d") ? "plan" : name;
  }
}

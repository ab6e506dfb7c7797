package org.risplanner.io.files;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a misspelt name was meant to be. */
public final class NameSuggestions {
  private NameSuggestions() {}

  /** "Did you mean …?" if one of the names is close, and otherwise all of them. */
  public static String advice(String given, List<String> names) {
    String lower = given.strip().toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance =
        name -> {
          String known = name.toLowerCase(Locale.ROOT);
          return lower.length() > 2 && known.startsWith(lower) ? 1 : edits(lower, known);
        };
    return names.stream()
        .min(Comparator.comparingInt(distance))
        .filter(name -> distance.applyAsInt(name) <= Math.max(2, name.length() / 3))
        .map(name -> "Did you mean \"" + name + "\"?")
        .orElse("Use one of " + String.join(", ", names) + ".");
  }

  /** So many names at most, and then how many more there are. */
  public static String firstOf(List<String> names, int most) {
    return names.size() > most
        ? String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more"
        : String.join(", ", names);
  }

  /** How many letters must change to make one name another, whatever their case. */
  public static int slips(String given, String name) {
    return edits(given.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
  }

  private static int edits(String a, String b) {
    return LevenshteinDistance.getDefaultInstance().apply(a, b);
  }
}

package org.risplanner.plan;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A choice that has a fixed name in files and on the command line. */
public interface Keyed {
  String key();

  /** The choice with this name in any letter case, or a refusal that lists the names. */
  static <T extends Keyed> T parse(String field, String given, T[] choices) {
    for (T choice : choices) {
      if (choice.key().equalsIgnoreCase(given.strip())) {
        return choice;
      }
    }
    String keys = Arrays.stream(choices).map(Keyed::key).collect(Collectors.joining(", "));
    throw new InputException(field + " must be one of " + keys + ", not \"" + given + "\".");
  }
}

package org.risplanner.io.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.files.TextFiles;
import org.risplanner.plan.Plan;

/** The built-in lessons, in teaching order. Each is a plan file. */
public final class BuiltInLessons {
  public static final List<String> NAMES =
      List.of(
          "square-law",
          "middle",
          "two-hops",
          "splitting",
          "reflections",
          "one-bit",
          "fixed-control",
          "beam-or-room",
          "fairness",
          "stall",
          "cell-edge");

  private BuiltInLessons() {}

  public static Plan named(String name) {
    try (InputStream stream =
        Objects.requireNonNull(
            BuiltInLessons.class.getResourceAsStream(
                "/org/risplanner/io/lessons/" + name + ".json"),
            name)) {
      return PlanFiles.parse(TextFiles.read(stream));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

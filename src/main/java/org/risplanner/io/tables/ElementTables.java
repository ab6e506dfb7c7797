package org.risplanner.io.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.risplanner.io.files.FileErrors;
import org.risplanner.io.tables.NumberTable.Column;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.ElementResponse.Sample;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Range;

/** An element's states from one CSV table, or from one Touchstone file for each state. */
public final class ElementTables {
  private static final Column FREQUENCY = new Column("frequency", Limits.FREQUENCY, true);
  private static final Column STATE = new Column("state", Range.counting(0, 256), true);
  private static final Column AMPLITUDE = new Column("amplitude", Limits.ELEMENT_AMPLITUDE, true);
  private static final Column PHASE =
      new Column(
          "phase",
          new Range(Limits.ELEMENT_PHASE.min(), Limits.ELEMENT_PHASE.max(), "deg", false),
          true);

  private ElementTables() {}

  /**
   * Touchstone files give the states in their order. A table's states are taken in the order of
   * their numbers.
   */
  public static ElementResponse.StateTable read(List<Path> files, Consumer<String> warnings) {
    if (files.size() > 1 && !files.stream().allMatch(TouchstoneFile::isOne)) {
      throw new InputException(
          "Give one CSV table with all states, or one Touchstone file (.s1p) for each state.");
    }
    List<List<Sample>> states = new ArrayList<>();
    for (Path file : files) {
      states.addAll(
          FileErrors.naming(
              file,
              () ->
                  TouchstoneFile.isOne(file)
                      ? List.of(TouchstoneFile.read(file))
                      : table(file, warnings)));
    }
    if (states.size() == 1) {
      warnings.accept(
          "The element has one state, so the surface is a plain reflector. Give a file for each state.");
    }
    return new ElementResponse.StateTable(states);
  }

  private static List<List<Sample>> table(Path file, Consumer<String> warnings) {
    Map<Double, List<Sample>> states = new TreeMap<>();
    for (NumberTable.Row row :
        NumberTable.read(file, List.of(FREQUENCY, STATE, AMPLITUDE, PHASE), warnings)) {
      states
          .computeIfAbsent(row.get(STATE, 0), state -> new ArrayList<>())
          .add(new Sample(row.get(FREQUENCY, 0), row.get(AMPLITUDE, 0), row.get(PHASE, 0)));
    }
    List<Sample> all = states.values().stream().flatMap(List::stream).toList();
    if (all.stream().allMatch(sample -> sample.amplitudeDb() >= 0)
        && all.stream().anyMatch(sample -> sample.amplitudeDb() > 0)) {
      throw new InputException(
          "No amplitude is below 0 dB, so these look like linear values. Give them in dB.");
    }
    return List.copyOf(states.values());
  }
}

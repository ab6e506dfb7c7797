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
import org.risplanner.plan.Radio;
import org.risplanner.plan.Range;

/** An element's states from one CSV table, or from one Touchstone file for each state. */
public final class ElementTables {
  private static final Column FREQUENCY = unchecked("frequency", "Hz");
  private static final Column STATE = new Column("state", Range.counting(0, 256), true);
  private static final Column AMPLITUDE = unchecked("amplitude", "dB");
  private static final Column PHASE = unchecked("phase", "deg");

  /** As many as a table holds. */
  private static final int MOST_SAMPLES = 50_000;

  private ElementTables() {}

  /** {@link ElementRows} checks its values, where they matter. */
  private static Column unchecked(String name, String unit) {
    return new Column(
        name, Range.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, unit), true);
  }

  /**
   * Touchstone files give the states in their order. A table's states are taken in the order of
   * their numbers.
   */
  public static ElementResponse.StateTable read(
      List<Path> files, Radio radio, Consumer<String> warnings) {
    if (files.size() > 1 && !files.stream().allMatch(TouchstoneFile::isOne)) {
      throw new InputException(
          "Give one CSV table with all states, or one Touchstone file (.s1p) for each state.");
    }
    List<List<Sample>> states = new ArrayList<>();
    for (Path file : files) {
      Consumer<String> notes = note -> warnings.accept(file.getFileName() + ": " + note);
      states.addAll(
          FileErrors.naming(
              file,
              () ->
                  (TouchstoneFile.isOne(file)
                          ? List.of(touchstone(file, radio))
                          : table(file, radio, warnings))
                      .stream().map(rows -> rows.samples(notes)).toList()));
    }
    if (states.stream().mapToInt(List::size).sum() > MOST_SAMPLES) {
      ElementRows band = new ElementRows(radio);
      states.replaceAll(
          samples -> samples.stream().filter(sample -> !band.isFar(sample.frequencyHz())).toList());
      warnings.accept(
          "The sweeps are too long to keep whole, so all rows far outside the plan's band are skipped.");
    }
    if (states.size() == 1) {
      warnings.accept(
          "The element has one state, so the surface is a plain reflector. Give a file for each state.");
    }
    return new ElementResponse.StateTable(states);
  }

  private static ElementRows touchstone(Path file, Radio radio) {
    ElementRows rows = new ElementRows(radio);
    TouchstoneFile.read(file, rows);
    return rows;
  }

  private static List<ElementRows> table(Path file, Radio radio, Consumer<String> warnings) {
    List<NumberTable.Row> rows =
        NumberTable.read(file, List.of(FREQUENCY, STATE, AMPLITUDE, PHASE), warnings);
    if (rows.stream().allMatch(row -> row.get(AMPLITUDE, 0) >= 0)
        && rows.stream().anyMatch(row -> row.get(AMPLITUDE, 0) > 0)) {
      throw new InputException(
          "No amplitude is below 0 dB, so these look like linear values. Give them in dB.");
    }
    Map<Double, ElementRows> states = new TreeMap<>();
    for (NumberTable.Row row : rows) {
      double frequency = row.get(FREQUENCY, 0);
      states
          .computeIfAbsent(row.get(STATE, 0), state -> new ElementRows(radio))
          .add(
              frequency,
              "Row " + row.line(),
              () -> new Sample(frequency, row.get(AMPLITUDE, 0), row.get(PHASE, 0)));
    }
    return List.copyOf(states.values());
  }
}

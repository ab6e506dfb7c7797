package org.risplanner.report.text;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text in rows and columns, ready to be shown. */
public record Table(List<String> header, List<List<String>> rows) {
  /** With so many decimals and a true minus sign. */
  public static String figure(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value)
        .replaceFirst("^-(?=[0.]*$)", "")
        .replace('-', '−');
  }

  /** Whether a column holds figures, which are set to the right. */
  public boolean isNumeric(int column) {
    return rows.stream()
        .anyMatch(
            row ->
                row.get(column)
                    .matches("[−+]?[\\d.]+( ±.*| %| of \\d+)?|–|no signal|no service|silent"));
  }

  /** Lined up for a terminal. */
  public String text() {
    List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
    StringJoiner format = new StringJoiner("  ");
    for (int i = 0; i < header.size(); i++) {
      int column = i;
      int width = all.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max);
      format.add((isNumeric(column) ? "%" : "%-") + width + "s");
    }
    return all.stream()
        .map(row -> String.format(format.toString(), row.toArray()).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  /** Whether an SINR is worth a figure, and not the words "no signal". */
  public static boolean isSignal(double sinrDb) {
    return sinrDb >= -100;
  }
}

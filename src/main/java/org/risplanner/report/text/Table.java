package org.risplanner.report.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
                row.get(column).matches("[−+]?[\\d.]+( ±.*| %| of \\d+)?|–|no signal|no service"));
  }

  /** Lined up for a terminal. */
  public String text() {
    List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
    List<String> formats =
        IntStream.range(0, header.size())
            .mapToObj(
                column ->
                    (isNumeric(column) ? "%" : "%-")
                        + all.stream()
                            .mapToInt(row -> Math.max(1, row.get(column).length()))
                            .max()
                            .orElseThrow()
                        + "s")
            .toList();
    return all.stream()
        .map(
            row ->
                IntStream.range(0, header.size())
                        .mapToObj(column -> String.format(formats.get(column), row.get(column)))
                        .collect(Collectors.joining("  "))
                        .stripTrailing()
                    + "\n")
        .collect(Collectors.joining());
  }

  /** Whether an SINR is worth a figure, and not the words "no signal". */
  public static boolean isSignal(double sinrDb) {
    return sinrDb >= -100;
  }
}

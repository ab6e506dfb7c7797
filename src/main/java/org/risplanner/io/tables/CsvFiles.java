package org.risplanner.io.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.io.files.Json;

/** Writes tables as UTF-8 CSV with decimal points. */
public final class CsvFiles {
  private CsvFiles() {}

  /** A cell is a number or text. A number that is not finite is left empty. */
  public static void write(Path file, Stream<? extends List<?>> rows) {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().build(text)) {
      rows.forEachOrdered(row -> csv.writeRecord(row.stream().map(CsvFiles::cell).toList()));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    // Excel needs the mark to read anything but ASCII; other readers are better off without it.
    AtomicFiles.write(
        file, (text.toString().chars().allMatch(letter -> letter < 128) ? "" : "\uFEFF") + text);
  }

  private static String cell(Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? Json.number(number.doubleValue()) : "";
    }
    // A spreadsheet would run text that begins like a formula.
    return value.toString().matches("(?s)\\s*[=+\\-@].*|[\t\r].*") ? "'" + value : value.toString();
  }
}

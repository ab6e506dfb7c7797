package org.risplanner.io.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.risplanner.plan.InputException;

/** A table's header and the rows below it, with the separator that makes the most of its text. */
record TableText(CsvRecord header, List<CsvRecord> body, char separator) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', ' ');
  private static final int MOST_ROWS = 100_000;

  /** A header may be a comment, as NumPy writes it, if no other row will do. */
  static TableText find(String text, List<NumberTable.Column> columns) {
    List<NumberTable.Column> required =
        columns.stream().filter(NumberTable.Column::required).toList();
    List<NumberTable.Column> fewest = required;
    long nearest = 0;
    TableText commented = null;
    for (char separator : SEPARATORS) {
      List<CsvRecord> records = records(separator == ' ' ? singleSpaced(text) : text, separator);
      for (int i = 0; i < records.size(); i++) {
        CsvRecord record = records.get(i);
        List<String> names = record.getFields();
        List<NumberTable.Column> missing =
            isFigure(record)
                ? required
                : required.stream()
                    .filter(column -> !column.givenIn(names).isAmong(names))
                    .toList();
        if (missing.isEmpty() && (commented == null || !isComment(record))) {
          List<CsvRecord> body =
              records.stream().skip(i + 1L).filter(row -> !isComment(row)).toList();
          TableText found = new TableText(record, body, separator);
          if (!isComment(record)) {
            return found;
          }
          commented = found;
        } else if (missing.size() < fewest.size()) {
          fewest = missing;
          nearest = record.getStartingLineNumber();
        }
      }
    }
    if (commented != null) {
      return commented;
    }
    String names = fewest.stream().map(NumberTable.Column::name).collect(Collectors.joining(", "));
    if (nearest == 0) {
      throw InputException.of(
          "No row names the columns %s. Put them in a header above the numbers, and save as CSV.",
          names);
    }
    throw InputException.of(
        "The header in row %d lacks the column%s %s.",
        nearest, fewest.size() == 1 ? "" : "s", names);
  }

  /** A quick look, which spares the rows of numbers a comparison with every name. */
  private static boolean isFigure(CsvRecord record) {
    return record.getFields().stream()
        .allMatch(cell -> cell.chars().noneMatch(Character::isLetter));
  }

  /** But not a spreadsheet's error such as #DIV/0!. */
  private static boolean isComment(CsvRecord record) {
    return record.getField(0).matches("(?s)%.*|#(?![A-Z/0]+[!?]|N/?[AV]\\b).*");
  }

  /** A unit in brackets stays with its name, and a comment's mark with its first word. */
  private static String singleSpaced(String text) {
    return text.lines()
        .map(
            line ->
                line.strip()
                    .replaceAll("\\h+", " ")
                    .replaceAll("(?<=\\w) (?=[(\\[])|(?<=^[#%]) ", ""))
        .collect(Collectors.joining("\n"));
  }

  private static List<CsvRecord> records(String text, char separator) {
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(text)) {
      List<CsvRecord> records =
          reader.stream()
              .filter(record -> !record.getFields().stream().allMatch(String::isBlank))
              .limit(MOST_ROWS + 1)
              .toList();
      if (records.size() > MOST_ROWS) {
        throw new InputException("The table is longer than the limit of " + MOST_ROWS + " rows.");
      }
      return records;
    } catch (IOException | CsvParseException failure) {
      throw new InputException("The file cannot be read as CSV: " + failure.getMessage(), failure);
    }
  }
}

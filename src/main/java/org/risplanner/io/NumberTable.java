package org.risplanner.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Range;

/** Named columns of numbers, from CSV as spreadsheets and people save it. */
final class NumberTable {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t');
  private static final int MOST_ROWS = 100_000;

  /**
   * A column's name, with the unit that its header may add. Case, spaces and underscores do not
   * count.
   */
  record Column(String name, Range range, boolean required) {
    boolean isNamed(String header) {
      return plain(header).equals(plain(name)) || plain(header).equals(plain(name + range.unit()));
    }

    private static String plain(String text) {
      return Normalizer.normalize(text, Normalizer.Form.NFKC)
          .toLowerCase(Locale.ROOT)
          .replaceAll("[^\\p{L}\\p{N}]", "");
    }
  }

  /** One line of the table. {@code line} counts from 1, as a spreadsheet does. */
  record Row(int line, Map<Column, Double> values) {
    double get(Column column, double fallback) {
      return values.getOrDefault(column, fallback);
    }
  }

  private final Map<Column, Integer> places = new LinkedHashMap<>();
  private final List<CsvRecord> body;
  private final int width;
  private final char separator;

  private NumberTable(
      List<Column> columns, CsvRecord header, List<CsvRecord> body, char separator) {
    this.body = body;
    this.separator = separator;
    width = header.getFieldCount();
    for (Column column : columns) {
      int[] found =
          IntStream.range(0, width).filter(i -> column.isNamed(header.getField(i))).toArray();
      if (found.length > 1) {
        throw new InputException(
            "Row "
                + header.getStartingLineNumber()
                + " names the column "
                + column.name()
                + " twice. Remove one.");
      }
      if (found.length == 1) {
        places.put(column, found[0]);
      }
      // "z (ft)" is not an unknown column to pass over: it is z, in a unit that would be misread.
      header.getFields().stream()
          .filter(
              name ->
                  !column.isNamed(name)
                      && column.isNamed(name.replaceAll("\\s*[(\\[].*|[_ ](mm|cm|km|ft|in)$", "")))
          .findFirst()
          .ifPresent(
              name -> {
                throw new InputException(
                    "Row "
                        + header.getStartingLineNumber()
                        + ": the column \""
                        + name
                        + "\" must be in "
                        + (column.range().unit().isEmpty()
                            ? "plain numbers"
                            : column.range().unit())
                        + ".");
              });
    }
  }

  /** Other columns are passed over. Every complaint names the row and the cause. */
  static List<Row> read(Path file, List<Column> columns) {
    String text = TextFiles.read(file);
    List<Column> required = columns.stream().filter(Column::required).toList();
    for (char separator : SEPARATORS) {
      List<CsvRecord> records = records(text, separator);
      for (int i = 0; i < records.size(); i++) {
        List<String> names = records.get(i).getFields();
        if (required.stream()
            .allMatch(
                column ->
                    names.stream()
                        .anyMatch(
                            name ->
                                column.isNamed(name)
                                    || column.isNamed(name.replaceAll("\\s*[(\\[].*", ""))))) {
          return new NumberTable(
                  columns, records.get(i), records.subList(i + 1, records.size()), separator)
              .rows();
        }
      }
    }
    throw new InputException(
        "No row names the columns "
            + required.stream().map(Column::name).collect(Collectors.joining(", "))
            + ". Put them in a header above the numbers, and save as CSV.");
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
              .filter(
                  record ->
                      !record.getFields().stream().allMatch(String::isBlank)
                          // A comment, but not a spreadsheet's error such as #DIV/0!.
                          && !record.getField(0).matches("(?s)#(?![A-Z/0]+[!?]|N/?[AV]\\b).*"))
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

  private List<Row> rows() {
    if (body.isEmpty()) {
      throw new InputException("The table has a header and no rows.");
    }
    List<String> cells =
        body.stream()
            .flatMap(record -> places.values().stream().map(place -> cell(record, place)))
            .toList();
    // A mark with other than three digits after it can only be the decimal one.
    boolean points = cells.stream().anyMatch(cell -> cell.contains(".") && !isAmbiguous(cell));
    boolean commas = cells.stream().anyMatch(cell -> cell.contains(",") && !isAmbiguous(cell));
    boolean both =
        cells.stream().anyMatch(cell -> cell.contains("."))
            && cells.stream().anyMatch(cell -> cell.contains(","));
    IntPredicate decimal =
        mark -> mark == '.' ? points || !both : commas || (!both && separator == ';');
    return body.stream().map(record -> row(record, decimal)).toList();
  }

  private Row row(CsvRecord record, IntPredicate decimal) {
    int line = (int) record.getStartingLineNumber();
    if (record.getFields().stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
      throw new InputException(
          "Row "
              + line
              + " has "
              + record.getFieldCount()
              + " cells, and the header has "
              + width
              + ". If these are decimal commas, separate the cells with semicolons.");
    }
    if (record.getFields().stream()
        .anyMatch(cell -> cell.matches("(?i)\\s*((grand )?totals?|sum|average|mean):?\\s*"))) {
      throw new InputException(
          "Row " + line + " looks like a total of the others. Remove it, or rename it.");
    }
    Map<Column, Double> values = new HashMap<>();
    places.forEach(
        (column, place) -> {
          String cell = cell(record, place);
          String field = "Row " + line + ": " + column.name();
          if (isAmbiguous(cell) && !decimal.test(cell.charAt(cell.length() - 4))) {
            throw new InputException(
                field
                    + " is \""
                    + cell
                    + "\", which may be a decimal or a thousands mark. Save the numbers with one kind of decimal mark and no thousands marks.");
          }
          if (cell.matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?")) {
            values.put(
                column, column.range().check(field, Double.parseDouble(cell.replace(',', '.'))));
          } else if (column.required() || !cell.isEmpty()) {
            throw column
                .range()
                .refusal(
                    field,
                    cell.isEmpty()
                        ? "empty"
                        : "\"" + cell.substring(0, Math.min(40, cell.length())) + "\"");
          }
        });
    return new Row(line, values);
  }

  private static boolean isAmbiguous(String cell) {
    return cell.matches("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  }

  private static String cell(CsvRecord record, int place) {
    return place < record.getFieldCount()
        ? Normalizer.normalize(record.getField(place), Normalizer.Form.NFKC)
            .strip()
            .replaceAll("[−–]", "-")
        : "";
  }
}

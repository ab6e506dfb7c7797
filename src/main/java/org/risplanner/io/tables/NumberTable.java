package org.risplanner.io.tables;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.files.NameSuggestions;
import org.risplanner.io.files.TextFiles;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Range;

/** Named columns of numbers, from CSV as spreadsheets and people save it. */
final class NumberTable {
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)|[-+]?nan|#?n/?a|null|none|not (heard|detected|seen)|no signal");
  private static final int MOST_LISTED = 10;

  /**
   * A column's name, with the unit that its header may add. Case, spaces and underscores do not
   * count.
   */
  record Column(String name, Range range, boolean required, String negatedName) {
    Column(String name, Range range, boolean required) {
      this(name, range, required, "");
    }

    /**
     * Itself, unless the headers have only the column that holds its negative, as a loss does a
     * gain's.
     */
    Column givenIn(List<String> headers) {
      Column negated =
          new Column(
              negatedName,
              new Range(0 - range.max(), 0 - range.min(), range.unit(), false),
              required);
      return !negatedName.isEmpty() && !isAmong(headers) && negated.isAmong(headers)
          ? negated
          : this;
    }

    /** In any unit. */
    boolean isAmong(List<String> headers) {
      return headers.stream()
          .anyMatch(header -> isNamed(header) || isNamed(header.replaceAll("\\s*[(\\[].*", "")));
    }

    boolean isNamed(String header) {
      return plain(header).equals(plain(name)) || plain(header).equals(plain(name + range.unit()));
    }

    static String plain(String text) {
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

    OptionalDouble find(Column column) {
      return values.containsKey(column)
          ? OptionalDouble.of(get(column, 0))
          : OptionalDouble.empty();
    }
  }

  private final Map<Column, Integer> places = new LinkedHashMap<>();

  /** The column that was asked for, by the one that is read: itself, or its negative. */
  private final Map<Column, Column> meanings = new HashMap<>();

  private final List<CsvRecord> lines;
  private final int width;
  private final char separator;

  private NumberTable(List<Column> columns, TableText text) {
    CsvRecord header = text.header();
    lines = text.body();
    separator = text.separator();
    width = header.getFieldCount();
    long line = header.getStartingLineNumber();
    for (Column wanted : columns) {
      Column column = wanted.givenIn(header.getFields());
      meanings.put(column, wanted);
      int[] found =
          IntStream.range(0, width).filter(i -> column.isNamed(header.getField(i))).toArray();
      if (found.length > 1) {
        throw InputException.of(
            "Row %d names the column %s twice. Remove one.", line, column.name());
      }
      if (found.length == 1) {
        places.put(column, found[0]);
      }
      // "z (ft)" is not an unknown column to pass over: it is z, in a unit that would be misread.
      for (String name : header.getFields()) {
        if (!column.isNamed(name)
            && column.isNamed(name.replaceAll("\\s*[(\\[].*|[_ ](mm|cm|km|ft|in)$", ""))) {
          String unit = column.range().unit().isEmpty() ? "plain numbers" : column.range().unit();
          throw InputException.of("Row %d: the column \"%s\" must be in %s.", line, name, unit);
        }
      }
    }
  }

  /**
   * Other columns are passed over. Every complaint names the row and the cause, and {@code
   * warnings} hears of rows that were skipped.
   */
  static List<Row> read(Path file, List<Column> columns, Consumer<String> warnings) {
    TableText text = TableText.find(TextFiles.read(file), columns);
    return new NumberTable(columns, text)
        .rows(warning -> warnings.accept(file.getFileName() + ": " + warning));
  }

  /** Whether a row names units and holds no number. A unit that would be misread is refused. */
  private boolean isUnits(CsvRecord record) {
    Function<Integer, String> unit =
        place ->
            cell(record, place)
                .replaceAll("[\\[\\]()]", "")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^met(er|re)s?$", "m")
                .replaceFirst("^(degrees?|°)$", "deg");
    if (places.values().stream().map(unit).allMatch("-"::equals)) {
      return true;
    }
    if (places.values().stream().map(unit).anyMatch(text -> text.matches(".*\\d.*"))
        || places.values().stream()
            .map(unit)
            .noneMatch(text -> text.matches("[mck]?m|ft|feet|in|db[imd]?|[kmg]?hz|deg|rad"))) {
      return false;
    }
    places.forEach(
        (column, place) -> {
          String wanted = column.range().unit();
          String given = unit.apply(place);
          if (!wanted.isEmpty()
              && !given.matches("-?")
              && !given.equalsIgnoreCase(wanted)
              && !(given.equals("db") && wanted.equals("dBi"))) {
            throw InputException.of(
                "Row %d: the column %s must be in %s, not %s.",
                record.getStartingLineNumber(), column.name(), wanted, cell(record, place));
          }
        });
    return true;
  }

  private List<Row> rows(Consumer<String> warnings) {
    List<CsvRecord> body =
        !lines.isEmpty() && isUnits(lines.get(0)) ? lines.subList(1, lines.size()) : lines;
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
    List<Column> required = places.keySet().stream().filter(Column::required).toList();
    List<Row> kept = new ArrayList<>();
    List<Row> skipped = new ArrayList<>();
    for (CsvRecord record : body) {
      Row row = row(record, decimal);
      (required.stream().allMatch(column -> has(row, column)) ? kept : skipped).add(row);
    }
    if (!skipped.isEmpty()) {
      String lacking =
          required.stream()
              .filter(column -> skipped.stream().anyMatch(row -> !has(row, column)))
              .map(Column::name)
              .collect(Collectors.joining(" or "));
      List<String> numbers = skipped.stream().map(row -> String.valueOf(row.line())).toList();
      String which =
          AdviceText.format(
              "%s %s: %s is empty or NaN",
              skipped.size() == 1 ? "Row" : "Rows",
              NameSuggestions.firstOf(numbers, MOST_LISTED),
              lacking);
      if (kept.isEmpty()) {
        throw new InputException(which + ", which leaves no row to use.");
      }
      warnings.accept(
          which
              + (skipped.size() == 1
                  ? ", so the row was skipped."
                  : ", so the rows were skipped."));
    }
    return kept;
  }

  private boolean has(Row row, Column column) {
    return row.values().containsKey(meanings.get(column));
  }

  private Row row(CsvRecord record, IntPredicate decimal) {
    int line = (int) record.getStartingLineNumber();
    if (record.getFields().stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
      throw InputException.of(
          "Row %d has %d cells, and the header has %d. If these are decimal commas, separate the cells with semicolons.",
          line, record.getFieldCount(), width);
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
            double value = column.range().check(field, Double.parseDouble(cell.replace(',', '.')));
            Column wanted = meanings.getOrDefault(column, column);
            values.put(wanted, wanted.equals(column) ? value : 0 - value);
          } else if (!NO_VALUE.matcher(cell).matches()) {
            String given = AdviceText.format("\"%.40s\"", cell);
            throw Double.isFinite(column.range().max())
                ? column.range().refusal(field, given)
                : InputException.of("%s must be a number, not %s.", field, given);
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
            .replaceAll("^=?['\"]+\\s*|\\s*['\"]+$", "")
        : "";
  }
}

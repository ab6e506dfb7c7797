package org.risplanner.io.phases;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.risplanner.io.files.TextFiles;
import org.risplanner.plan.InputException;

/** The numbers in one table of phases, without its titles, headers and comments. */
final class PhaseCells {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

  /** But not a spreadsheet's error such as #DIV/0!. */
  private static final Pattern COMMENT =
      Pattern.compile("(?m)^\\h*\"?(%|//|!|#(?![A-Z/0]+[!?]|N/?[AV]\\b)).*");

  private static final Pattern RADIANS = Pattern.compile("(?i)(?<![a-z])rad(ians?)?(?![a-z])");
  private static final Pattern STATES = Pattern.compile("(?i)(?<![a-z])states?(?![a-z])");
  private static final Pattern DEGREES = Pattern.compile("(?i)(?<![a-z])deg(rees?)?(?![a-z])|°");

  private PhaseCells() {}

  /** In reading order. A row that is at least half text is passed over. */
  static double[] read(Path file, PhaseFiles.Panel panel, boolean ofStates) {
    String whole = TextFiles.read(file);
    if (!ofStates) {
      checkUnit(whole);
    }
    String text = COMMENT.matcher(whole.replaceFirst("(?i)^\"?sep=.\"?(?=\\R)", "")).replaceAll("");
    List<Double> cells = new ArrayList<>();
    List<Integer> widths = new ArrayList<>();
    String passedOver = "";
    for (CsvRecord line :
        CsvReader.builder()
            .fieldSeparator(separator(text))
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(text)) {
      List<String> row =
          line.getFields().stream().map(String::strip).filter(cell -> !cell.isEmpty()).toList();
      List<String> words =
          row.stream().filter(cell -> !NUMBER.matcher(plain(cell)).matches()).toList();
      if (!words.isEmpty()) {
        passedOver =
            String.format(
                Locale.ROOT,
                " Row %d has \"%.40s\", which is not a number.",
                line.getStartingLineNumber(),
                words.get(0));
        if (2 * words.size() < row.size()) {
          throw new InputException("The table must hold one number for each element." + passedOver);
        }
      } else if (!row.isEmpty()) {
        row.forEach(cell -> cells.add(Double.valueOf(plain(cell))));
        widths.add(row.size());
      }
    }
    int columns = widths.stream().reduce(0, Math::max);
    if (cells.size() != panel.elements()
        || (panel.columns() > 0
            && widths.size() > 1
            && columns > 1
            && columns != panel.columns())) {
      throw InputException.of(
          "It has %d numbers in %d columns, and surface %d has %d elements%s.%s",
          cells.size(),
          columns,
          panel.number(),
          panel.elements(),
          panel.columns() > 0 ? " in " + panel.columns() + " columns" : "",
          passedOver);
    }
    return cells.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** A title must not be passed over if it says that the numbers are no degrees. */
  private static void checkUnit(String text) {
    if (DEGREES.matcher(text).find()) {
      return;
    }
    if (RADIANS.matcher(text).find()) {
      throw new InputException("The table says that it is in radians. Give the phases in degrees.");
    }
    if (STATES.matcher(text).find()) {
      throw new InputException(
          "The table says that it holds states, and by its name it holds degrees. Name it as surface-1-states.csv is named, or say \"degrees\" in its title.");
    }
  }

  /**
   * Judged by the lines without words. With any separator but a comma, a comma is a decimal comma.
   */
  private static char separator(String text) {
    String figures =
        text.lines()
            .filter(line -> !line.matches(".*[\\p{L}&&[^eE]].*"))
            .collect(Collectors.joining("\n"));
    if (figures.contains(";") || figures.contains("\t")) {
      return figures.contains(";") ? ';' : '\t';
    }
    return Pattern.compile("\\d +[-+−]?\\d").matcher(figures).find() ? ' ' : ',';
  }

  private static String plain(String cell) {
    return cell.replace(',', '.').replace('−', '-').replaceFirst("\\s*°$", "");
  }
}

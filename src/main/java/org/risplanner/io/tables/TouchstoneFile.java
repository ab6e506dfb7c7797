package org.risplanner.io.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.files.TextFiles;
import org.risplanner.math.Decibels;
import org.risplanner.plan.ElementResponse.Sample;
import org.risplanner.plan.InputException;

/** The reflection S11 from a Touchstone file of version 1 or 2, with any number of ports. */
final class TouchstoneFile {
  private static final Pattern ENDING = Pattern.compile("(?is).*\\.(?:s(\\d{1,2})p|ts)");

  private final ElementRows rows;
  private final List<String> pending = new ArrayList<>();
  private String place = "";
  private double lastHz = Double.NaN;
  private int ports;
  private double hertz = 1e9;
  private String format = "MA";
  private boolean hasOptions;
  private boolean inData = true;
  private boolean halfMatrix;

  private TouchstoneFile(int ports, ElementRows rows) {
    this.rows = rows;
    this.ports = ports;
  }

  static boolean isOne(Path file) {
    return ENDING.matcher(file.toString()).matches();
  }

  static void read(Path file, ElementRows rows) {
    Matcher name = ENDING.matcher(file.toString());
    String ports = name.matches() ? name.group(1) : null;
    TouchstoneFile reader =
        new TouchstoneFile(ports == null ? 1 : Math.max(1, Integer.parseInt(ports)), rows);
    int number = 0;
    for (String line : TextFiles.read(file).lines().toList()) {
      reader.place = "Line " + ++number;
      reader.take(line.replaceFirst("!.*", "").strip().toUpperCase(Locale.ROOT));
    }
    if (!reader.pending.isEmpty()) {
      rows.add(
          reader.frequencyHz(),
          reader.place,
          () -> {
            throw new InputException("The last frequency lacks some of its numbers.");
          });
    }
  }

  private void take(String line) {
    if (line.startsWith("#")) {
      options(line.substring(1).strip());
    } else if (line.startsWith("[")) {
      keyword(line);
    } else if (!line.isEmpty() && inData) {
      numbers(line.split("[\\s,]+", -1));
    }
  }

  /** Only the first option line counts. */
  private void options(String line) {
    for (String word : hasOptions ? new String[0] : line.split("\\s+", -1)) {
      switch (word) {
        case "HZ" -> hertz = 1;
        case "KHZ" -> hertz = 1e3;
        case "MHZ" -> hertz = 1e6;
        case "GHZ" -> hertz = 1e9;
        case "RI", "MA", "DB" -> format = word;
        case "Y", "Z", "G", "H" ->
            throw new InputException(
                    "The file holds " + word + "-parameters, and S-parameters are needed.")
                .in(place);
        default -> {
          if (!word.matches("|S|R|[\\d.E+-]+")) {
            throw new InputException("\"" + word + "\" is not a Touchstone option.").in(place);
          }
        }
      }
    }
    hasOptions = true;
  }

  private void keyword(String line) {
    inData = line.startsWith("[NETWORK DATA]");
    if (line.matches("\\[NUMBER OF PORTS]\\s*[1-9]\\d?")) {
      ports = Integer.parseInt(line.replaceAll("\\D", ""));
    }
    halfMatrix |= line.matches("\\[MATRIX FORMAT]\\s*(LOWER|UPPER)");
  }

  /**
   * A frequency's numbers may run over several lines. A two-port's noise data follows, with a
   * frequency that starts again.
   */
  private void numbers(String[] words) {
    pending.addAll(List.of(words));
    double frequency = frequencyHz();
    if (ports == 2 && words.length == 5 && pending.size() == 5 && frequency <= lastHz) {
      pending.clear();
      inData = false;
      return;
    }
    int wanted = 1 + (halfMatrix ? ports * (ports + 1) : 2 * ports * ports);
    if (pending.size() > wanted) {
      throw InputException.of(
          "%s: There are %d numbers for one frequency, and a file of %s has %d.",
          place, pending.size(), AdviceText.count(ports, "port"), wanted);
    }
    if (pending.size() == wanted) {
      rows.add(frequency, place, () -> sample(frequency));
      lastHz = frequency;
      pending.clear();
    }
  }

  private double frequencyHz() {
    try {
      return number(pending.get(0)) * hertz;
    } catch (InputException problem) {
      throw problem.in(place);
    }
  }

  private Sample sample(double frequencyHz) {
    double[] numbers = pending.stream().mapToDouble(TouchstoneFile::number).toArray();
    double a = numbers[1];
    double b = numbers[2];
    boolean cartesian = format.equals("RI");
    return new Sample(
        frequencyHz,
        format.equals("DB") ? a : Decibels.of(a * a + (cartesian ? b * b : 0)),
        cartesian ? Math.toDegrees(Math.atan2(b, a)) : b);
  }

  private static double number(String word) {
    if (!word.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)(E[-+]?\\d+)?")) {
      throw InputException.of("\"%.40s\" is not a number.", word);
    }
    return Double.parseDouble(word);
  }
}

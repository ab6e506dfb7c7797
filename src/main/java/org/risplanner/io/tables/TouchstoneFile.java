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

  private final List<Sample> samples = new ArrayList<>();
  private final List<Double> pending = new ArrayList<>();
  private int ports;
  private double hertz = 1e9;
  private String format = "MA";
  private boolean hasOptions;
  private boolean inData = true;
  private boolean halfMatrix;

  private TouchstoneFile(int ports) {
    this.ports = ports;
  }

  static boolean isOne(Path file) {
    return ENDING.matcher(file.toString()).matches();
  }

  static List<Sample> read(Path file) {
    Matcher name = ENDING.matcher(file.toString());
    String ports = name.matches() ? name.group(1) : null;
    TouchstoneFile reader =
        new TouchstoneFile(ports == null ? 1 : Math.max(1, Integer.parseInt(ports)));
    int number = 0;
    for (String line : TextFiles.read(file).lines().toList()) {
      number++;
      try {
        reader.take(line.replaceFirst("!.*", "").strip().toUpperCase(Locale.ROOT));
      } catch (InputException problem) {
        throw problem.in("Line " + number);
      }
    }
    if (reader.samples.isEmpty() || !reader.pending.isEmpty()) {
      throw new InputException(
          reader.pending.isEmpty()
              ? "The file has no data."
              : "The last frequency lacks some of its numbers.");
    }
    return reader.samples;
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
                "The file holds " + word + "-parameters, and S-parameters are needed.");
        default -> {
          if (!word.matches("|S|R|[\\d.E+-]+")) {
            throw new InputException("\"" + word + "\" is not a Touchstone option.");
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
    for (String word : words) {
      if (!word.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)(E[-+]?\\d+)?")) {
        throw InputException.of("\"%.40s\" is not a number.", word);
      }
      pending.add(Double.valueOf(word));
    }
    if (ports == 2
        && words.length == 5
        && pending.size() == 5
        && !samples.isEmpty()
        && pending.get(0) * hertz <= samples.get(samples.size() - 1).frequencyHz()) {
      pending.clear();
      inData = false;
      return;
    }
    int wanted = 1 + (halfMatrix ? ports * (ports + 1) : 2 * ports * ports);
    if (pending.size() > wanted) {
      throw InputException.of(
          "There are %d numbers for one frequency, and a file of %s has %d.",
          pending.size(), AdviceText.count(ports, "port"), wanted);
    }
    if (pending.size() == wanted) {
      double a = pending.get(1);
      double b = pending.get(2);
      boolean cartesian = format.equals("RI");
      // Simulators begin at 0 Hz, which no plan can use.
      if (pending.get(0) != 0) {
        samples.add(
            new Sample(
                pending.get(0) * hertz,
                format.equals("DB") ? a : Decibels.of(a * a + (cartesian ? b * b : 0)),
                cartesian ? Math.toDegrees(Math.atan2(b, a)) : b));
      }
      pending.clear();
    }
  }
}

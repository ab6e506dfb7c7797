package org.risplanner.io.tables;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.risplanner.io.files.TextFiles;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;

/** An antenna's pattern from an MSI or Planet file. */
public final class MsiFile {
  /** For a pattern in any other format. */
  public static final String ADVICE =
      "Get the pattern from the antenna's maker as an MSI or Planet file (.msi or .pln), or export its horizontal and vertical cuts in that format.";

  private static final String NUMBER = "[-+]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern ROW =
      Pattern.compile("(" + NUMBER + ")(?:\\s*;\\s*|,?\\s+|,)(" + NUMBER + ")[\\s;,]*");
  private static final Pattern GAIN =
      Pattern.compile(
          "(?i)GAIN\\s*(?:\\(?(dB[di])\\)?)?[\\s:;]*(" + NUMBER + ")\\s*\\(?(dB[di]?)?.*");
  private static final double DBD_TO_DBI = 2.15;
  private static final double DEEPEST_DB = 100;

  private final Map<String, NavigableMap<Double, Double>> cuts = new HashMap<>();
  private final Map<String, Integer> promised = new HashMap<>();
  private final Map<String, Integer> rows = new HashMap<>();
  private final Consumer<String> notes;
  private String name;
  private String cut = "";
  private double gainDbi = Double.NaN;
  private String frequencies = "";

  private MsiFile(String name, Consumer<String> notes) {
    this.name = name;
    this.notes = notes;
  }

  /** Whether the start of a file is that of one. */
  public static boolean isOne(String start) {
    return Pattern.compile("(?im)^\\s*(HORIZONTAL|VERTICAL)\\s+\\d+\\s*$").matcher(start).find();
  }

  /**
   * {@code notes} hears of what was assumed, and of a pattern that is far from the frequency at
   * which it is to be used.
   */
  public static AntennaPattern.Cuts read(Path file, double frequencyHz, Consumer<String> notes) {
    try {
      MsiFile reader = new MsiFile(String.valueOf(file.getFileName()), notes);
      List<String> lines = TextFiles.read(file).lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        reader.take(lines.get(i).strip().replace('−', '-'), i + 1);
      }
      AntennaPattern.Cuts pattern = reader.pattern();
      PatternBands.warning(reader.frequencies, frequencyHz).ifPresent(notes);
      return pattern;
    } catch (InputException problem) {
      throw problem.in(file.toString());
    }
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }

  private void take(String line, int number) {
    String[] words = line.split("[\\s;]+", 2);
    String keyword = words[0].toUpperCase(Locale.ROOT);
    String rest = words.length > 1 ? words[1].strip() : "";
    Matcher row = ROW.matcher(line.length() < 200 ? line : "");
    Matcher gain = GAIN.matcher(line.length() < 200 ? line : "");
    if (keyword.equals("HORIZONTAL") || keyword.equals("VERTICAL")) {
      cut = keyword;
      promised.put(cut, rest.matches("\\d{1,6}") ? Integer.parseInt(rest) : 0);
    } else if (!cut.isEmpty() && row.matches()) {
      rows.merge(cut, 1, Integer::sum);
      double angle = Limits.AZIMUTH.check("Line " + number + ": the angle", number(row.group(1)));
      cuts.computeIfAbsent(cut, key -> new TreeMap<>())
          .put((angle + 360) % 360, number(row.group(2)));
    } else if (gain.matches()) {
      String unit =
          Stream.of(gain.group(1), gain.group(3)).filter(Objects::nonNull).findFirst().orElse("");
      gainDbi = number(gain.group(2)) + (unit.equalsIgnoreCase("dBi") ? 0 : DBD_TO_DBI);
      if (unit.length() < 3) {
        notes.accept("The gain has no unit, and is read as dBd.");
      }
    } else if (keyword.equals("NAME") && !rest.isEmpty()) {
      name = rest;
    } else if (keyword.matches("FREQ(UENCY)?([^A-Z].*)?") && line.length() < 200) {
      frequencies += " / " + line;
    } else if (!cut.isEmpty() && line.matches("[-+\\d].*")) {
      throw InputException.of(
          "Line %d must be an angle and an attenuation, not \"%.40s\".", number, line);
    }
  }

  private AntennaPattern.Cuts pattern() {
    if (promised.isEmpty()) {
      throw new InputException(
          "This is no MSI file: it has no HORIZONTAL or VERTICAL cut. " + ADVICE);
    }
    double[] horizontal = resampled("HORIZONTAL");
    double[] vertical = resampled("VERTICAL");
    if (Double.isNaN(gainDbi)) {
      throw new InputException("There is no line with the GAIN, such as \"GAIN 15 dBi\".");
    }
    return new AntennaPattern.Cuts(
        name.substring(0, Math.min(200, name.length())),
        Math.rint(1000 * gainDbi) / 1000,
        horizontal,
        vertical);
  }

  /** At even steps: one degree, or the file's own if they are finer. */
  private double[] resampled(String which) {
    NavigableMap<Double, Double> given = cuts.getOrDefault(which, new TreeMap<>());
    if (given.size() < 4 || rows.getOrDefault(which, 0) < promised.getOrDefault(which, 0)) {
      throw InputException.of(
          "The %s cut has %d rows, and needs %d. The file is cut off, or is no MSI file.",
          which, rows.getOrDefault(which, 0), Math.max(4, promised.getOrDefault(which, 360)));
    }
    // Some makers write gains below the peak, with a minus sign.
    double sign = given.values().stream().allMatch(value -> value <= 0) ? -1 : 1;
    if (given.values().stream().anyMatch(value -> sign * value < -0.5)) {
      throw InputException.of(
          "The %s cut has positive and negative values. It must hold attenuations below the peak.",
          which);
    }
    int count = Math.max(360, Math.min(3600, given.size()));
    NavigableMap<Double, Double> round = new TreeMap<>(given);
    round.put(given.firstKey() + 360, given.firstEntry().getValue());
    round.put(given.lastKey() - 360, given.lastEntry().getValue());
    double[] even = new double[count];
    for (int i = 0; i < count; i++) {
      double angle = 360.0 * i / count;
      Map.Entry<Double, Double> below = round.floorEntry(angle);
      Map.Entry<Double, Double> above = round.higherEntry(angle);
      double rise = (above.getValue() - below.getValue()) * (angle - below.getKey());
      double value = below.getValue() + rise / (above.getKey() - below.getKey());
      even[i] = Math.rint(100 * Math.max(0, Math.min(DEEPEST_DB, sign * value))) / 100;
    }
    return even;
  }
}

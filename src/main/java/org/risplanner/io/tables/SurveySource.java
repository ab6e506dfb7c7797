package org.risplanner.io.tables;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.io.tables.NumberTable.Column;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;

/**
 * One transmitter's levels in a survey: a column of its own, or its rows of a column that several
 * share.
 *
 * @param name empty if the table names none
 * @param column its header
 * @param ownColumn whether an empty cell says that it was not heard
 * @param numbers by line, as far as they can be read at a glance; NaN where a cell holds none
 */
record SurveySource(String name, String column, boolean ownColumn, Map<Integer, Double> numbers) {
  /**
   * The first of these that a table has tells transmitters apart, unless another holds base
   * stations' names.
   */
  private static final List<String> NAME_COLUMNS =
      List.of(
          "bssid",
          "mac",
          "mac_address",
          "ap",
          "ap_name",
          "ap_id",
          "access_point",
          "pci",
          "cell_id",
          "ssid");

  /** These count only if they hold base stations' names. */
  private static final List<String> OTHER_NAME_COLUMNS =
      List.of(
          "base_station",
          "base_station_name",
          "access_point_name",
          "bs",
          "station",
          "transmitter",
          "tx",
          "tx_name",
          "cell",
          "device_name",
          "name");

  /** Columns that may hold negative numbers, and no level in dBm. */
  private static final Pattern OTHER =
      Pattern.compile(
          "(?i)\\W*|.*(?<![a-z])([xyz]|rotation|direction|orientation|phase|offset|depth|lat|lon|lng|long|latitude|longitude|alt|altitude|elevation|height|angle|azimuth|tilt|heading|bearing|yaw|pitch|roll|gain|weight|noise|rsrq|snr|sinr|ecio|temp|temperature|mag[a-z]*)(?![a-z]).*|.*[(\\[]db[^m].*");

  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+([.]\\d*)?([eE][-+]?\\d+)?");

  /** Of the survey's positions, this share is near the base station. */
  private static final double NEAR = 0.1;

  /** Counts for a position where nothing was heard. */
  private static final double SILENCE_DBM = -130;

  /**
   * The column that tells transmitters apart, or −1. {@code known} says whether a base station has
   * a name.
   */
  private static int nameColumn(TableText table, Predicate<String> known) {
    List<String> headers = table.header().getFields();
    Function<List<String>, IntStream> places =
        names ->
            names.stream()
                .flatMapToInt(
                    name ->
                        IntStream.range(0, headers.size())
                            .filter(
                                i ->
                                    new Column(name, Limits.POWER, false).isNamed(headers.get(i))));
    IntStream withNames =
        IntStream.concat(places.apply(NAME_COLUMNS), places.apply(OTHER_NAME_COLUMNS))
            .filter(i -> table.body().stream().map(row -> cell(row, i)).distinct().anyMatch(known));
    return IntStream.concat(withNames, places.apply(NAME_COLUMNS)).findFirst().orElse(-1);
  }

  private static Stream<SurveySource> grouped(TableText table, int names, int levels) {
    return table.body().stream()
        .collect(
            Collectors.groupingBy(
                row -> cell(row, names),
                () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            each ->
                new SurveySource(
                    each.getKey(),
                    cell(table.header(), levels),
                    false,
                    numbers(each.getValue(), levels)));
  }

  /**
   * The rows under each name, with no levels. If no column has names, there is one source with
   * none.
   */
  static List<SurveySource> byName(TableText table, Predicate<String> known) {
    return grouped(table, nameColumn(table, known), -1).toList();
  }

  /** Those that share a column of levels. */
  static List<SurveySource> inRows(TableText table, int levels, Predicate<String> known) {
    List<String> headers = table.header().getFields();
    int names = nameColumn(table, known);
    List<SurveySource> sources =
        grouped(table, names, levels)
            .filter(source -> source.numbers.values().stream().anyMatch(Double::isFinite))
            .toList();
    return sources.size() > 1 || (sources.size() == 1 && names >= 0)
        ? sources
        : List.of(new SurveySource("", headers.get(levels), false, numbers(table.body(), levels)));
  }

  /** Each column whose numbers are mostly levels in dBm, whatever its name. */
  static List<SurveySource> inColumns(TableText table, Predicate<String> known) {
    List<SurveySource> sources = new ArrayList<>();
    for (int place = 0; place < table.header().getFieldCount(); place++) {
      String header = table.header().getField(place);
      if (!OTHER.matcher(header).matches() || known.test(header)) {
        Map<Integer, Double> numbers = numbers(table.body(), place);
        List<Double> heard =
            numbers.values().stream().filter(NotHeard.MARKS_ONLY::isLevel).toList();
        if (heard.stream().filter(level -> level <= -15).count() > 0.8 * heard.size()) {
          sources.add(new SurveySource(header.strip(), header, true, numbers));
        }
      }
    }
    return sources;
  }

  /** How many different values these lines have in the first column whose header matches. */
  static long values(TableText table, String header, Set<Integer> lines) {
    List<String> headers = table.header().getFields();
    int place =
        IntStream.range(0, headers.size())
            .filter(i -> headers.get(i).matches(header))
            .findFirst()
            .orElse(-1);
    return table.body().stream()
        .filter(row -> lines.contains((int) row.getStartingLineNumber()))
        .map(row -> cell(row, place))
        .distinct()
        .count();
  }

  private static Map<Integer, Double> numbers(List<CsvRecord> rows, int place) {
    Map<Integer, Double> numbers = new HashMap<>();
    for (CsvRecord row : rows) {
      String text =
          Normalizer.normalize(cell(row, place), Normalizer.Form.NFKC)
              .replace(',', '.')
              .replace('−', '-')
              .replace('–', '-');
      Matcher number = NUMBER.matcher(text);
      numbers.put(
          (int) row.getStartingLineNumber(),
          number.find() ? Double.parseDouble(number.group()) : Double.NaN);
    }
    return numbers;
  }

  private static String cell(CsvRecord row, int place) {
    return place >= 0 && place < row.getFieldCount() ? row.getField(place).strip() : "";
  }

  /** The one that is strongest at the survey's positions nearest to a base station. */
  static SurveySource strongestNear(
      Vec3 station, List<SurveySource> sources, Map<Integer, Vec3> positions, NotHeard marks) {
    Set<Vec3> all = new LinkedHashSet<>(positions.values());
    Set<Vec3> near =
        all.stream()
            .sorted(Comparator.comparingDouble(station::distanceTo))
            .limit(Math.max(3, (long) (NEAR * all.size())))
            .collect(Collectors.toSet());
    ToDoubleFunction<SurveySource> strength =
        source -> {
          Map<Vec3, Double> best = new HashMap<>();
          source.numbers.forEach(
              (line, level) -> {
                Vec3 at = positions.get(line);
                if (at != null && near.contains(at) && marks.isLevel(level)) {
                  best.merge(at, level - SILENCE_DBM, Math::max);
                }
              });
          return best.values().stream().mapToDouble(each -> each).sum();
        };
    return Collections.max(sources, Comparator.comparingDouble(strength));
  }

  static List<String> names(List<SurveySource> sources) {
    return sources.stream().map(SurveySource::name).toList();
  }
}

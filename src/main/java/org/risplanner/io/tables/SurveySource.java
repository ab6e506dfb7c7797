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
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
  /** The first of these that a table has tells transmitters apart. */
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

  /** Columns that may hold negative numbers, and no level in dBm. */
  private static final Pattern OTHER =
      Pattern.compile(
          "(?i)\\W*|.*(?<![a-z])([xyz]|rotation|direction|orientation|phase|offset|depth|lat|lon|lng|long|latitude|longitude|alt|altitude|elevation|height|angle|azimuth|tilt|heading|bearing|yaw|pitch|roll|gain|weight|noise|rsrq|snr|sinr|ecio|temp|temperature|mag[a-z]*)(?![a-z]).*|.*[(\\[]db[^m].*");

  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+([.]\\d*)?([eE][-+]?\\d+)?");

  /** Of the survey's positions, this share is near the base station. */
  private static final double NEAR = 0.1;

  /** Counts for a position where nothing was heard. */
  private static final double SILENCE_DBM = -130;

  /** Those that share a column of levels. */
  static List<SurveySource> inRows(TableText table, int levels) {
    List<String> headers = table.header().getFields();
    int names =
        NAME_COLUMNS.stream()
            .flatMapToInt(
                name ->
                    IntStream.range(0, headers.size())
                        .filter(i -> new Column(name, Limits.POWER, false).isNamed(headers.get(i))))
            .findFirst()
            .orElse(-1);
    Map<String, List<CsvRecord>> rows =
        table.body().stream()
            .collect(
                Collectors.groupingBy(
                    row -> cell(row, names),
                    () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                    Collectors.toList()));
    List<SurveySource> sources =
        rows.entrySet().stream()
            .map(
                each ->
                    new SurveySource(
                        each.getKey(),
                        headers.get(levels),
                        false,
                        numbers(each.getValue(), levels)))
            .filter(source -> source.numbers.values().stream().anyMatch(Double::isFinite))
            .toList();
    return sources.size() > 1 || (sources.size() == 1 && names >= 0)
        ? sources
        : List.of(new SurveySource("", headers.get(levels), false, numbers(table.body(), levels)));
  }

  /** Each column whose numbers are mostly levels in dBm, whatever its name. */
  static List<SurveySource> inColumns(TableText table) {
    List<SurveySource> sources = new ArrayList<>();
    for (int place = 0; place < table.header().getFieldCount(); place++) {
      String header = table.header().getField(place);
      if (!OTHER.matcher(header).matches()) {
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

  /** How many floors these lines are on, if a column says. */
  static long floors(TableText table, Set<Integer> lines) {
    List<String> headers = table.header().getFields();
    int place =
        IntStream.range(0, headers.size())
            .filter(i -> headers.get(i).matches("(?i)\\W*(floor|storey)[ _]?(id|no|number)?\\W*"))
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
}

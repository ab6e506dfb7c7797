package org.risplanner.io.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.measurement.PathGainPrediction.Pair;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.files.Json;
import org.risplanner.io.tables.NumberTable.Column;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Range;

/** Turns a survey's levels in dBm into path gains from base stations. */
final class SurveyLevels {
  static final Range LEVEL = new Range(-200, 50, "dBm", false);
  static final String RSRP = "rsrp";

  private final Plan plan;
  private final NotHeard marks;
  private final Consumer<String> warnings;

  /** That of levels, widened to hold the table's marks for "not heard". */
  private final Range range;

  /** {@code floorDbm} is empty to find it from the levels of all the sources. */
  SurveyLevels(
      Plan plan, List<SurveySource> sources, OptionalDouble floorDbm, Consumer<String> warnings) {
    this.plan = plan;
    this.warnings = warnings;
    marks =
        floorDbm.isPresent()
            ? new NotHeard(Math.max(NotHeard.MARKS_ONLY.floorDbm(), floorDbm.getAsDouble()))
            : NotHeard.among(numbers(sources));
    DoubleSummaryStatistics found =
        DoubleStream.concat(
                DoubleStream.of(LEVEL.min(), LEVEL.max()),
                numbers(sources)
                    .filter(number -> Double.isFinite(number) && !marks.isLevel(number)))
            .summaryStatistics();
    range = Range.of(found.getMin(), found.getMax(), LEVEL.unit());
  }

  private static DoubleStream numbers(List<SurveySource> sources) {
    return sources.stream()
        .flatMap(each -> each.numbers().values().stream())
        .mapToDouble(each -> each);
  }

  NotHeard marks() {
    return marks;
  }

  Column column(SurveySource source) {
    return new Column(source.column().strip(), range, !source.ownColumn());
  }

  /** One number of the table, from a base station. It is NaN for an empty cell. */
  private record Reading(int line, Column column, int station, double number) {}

  /**
   * In the order of the rows, and within a row of the base stations.
   *
   * @param stations the index of each source's base station
   * @param positions by line
   */
  List<Pair> pairs(
      Map<SurveySource, Integer> stations,
      List<NumberTable.Row> rows,
      Map<Integer, Vec3> positions) {
    List<Reading> readings = new ArrayList<>();
    stations.forEach(
        (source, station) -> {
          Column column = column(source);
          rows.stream()
              .filter(
                  row ->
                      positions.containsKey(row.line()) && source.numbers().containsKey(row.line()))
              .forEach(
                  row ->
                      readings.add(
                          new Reading(row.line(), column, station, row.get(column, Double.NaN))));
        });
    readings.sort(Comparator.comparingInt(Reading::line).thenComparingInt(Reading::station));
    List<String> columns =
        stations.keySet().stream().map(source -> column(source).name()).distinct().toList();
    double subcarrierDb =
        columns.stream().anyMatch(SurveyLevels::isRsrp)
            ? resourceElementsDb(plan.radio(), warnings)
            : 0;
    double weakest =
        readings.stream()
            .filter(each -> marks.isLevel(each.number))
            .mapToDouble(
                each -> LEVEL.check("Row " + each.line + ": " + each.column.name(), each.number))
            .min()
            .orElseThrow(
                () ->
                    InputException.of(
                        "No row of %s holds a level that was heard.", ImportSummary.list(columns)));
    List<BaseStation> all = plan.layout().baseStations();
    List<Pair> pairs = new ArrayList<>();
    Map<String, Integer> unheard = new TreeMap<>();
    for (Reading each : readings) {
      BaseStation station = all.get(each.station);
      double sentDbm = station.powerDbm() - (isRsrp(each.column.name()) ? subcarrierDb : 0);
      boolean heard = marks.isLevel(each.number);
      pairs.add(
          new Pair(
              each.line,
              station.position(),
              Objects.requireNonNull(positions.get(each.line)),
              heard ? OptionalDouble.of(each.number - sentDbm) : OptionalDouble.empty(),
              heard ? OptionalDouble.empty() : OptionalDouble.of(weakest - sentDbm),
              each.station));
      if (!heard) {
        unheard.merge(
            Double.isNaN(each.number) ? "no number" : Json.number(each.number).replace('-', '−'),
            1,
            Integer::sum);
      }
    }
    if (!unheard.isEmpty()) {
      warnings.accept(
          AdviceText.format(
              "%d of the %d %s have %s. That is read as \"not heard\": weaker than %s dBm, the lowest level that was.",
              unheard.values().stream().mapToInt(each -> each).sum(),
              readings.size(),
              columns.size() > 1 ? "cells" : "rows",
              unheard.keySet().stream().limit(4).collect(Collectors.joining(" or ")),
              Json.number(Math.rint(10 * weakest) / 10).replace('-', '−')));
    }
    return pairs;
  }

  private static boolean isRsrp(String column) {
    return column.toLowerCase(Locale.ROOT).contains(RSRP);
  }

  /** RSRP is the power of one OFDM subcarrier, which gets only a share of what is sent. */
  private static double resourceElementsDb(Radio radio, Consumer<String> warnings) {
    if (radio.bandwidthHz() == 0) {
      warnings.accept(
          "RSRP is the power of one subcarrier, and the plan has no bandwidth. It is read as the whole power, which is 25 to 35 dB too low.");
      return 0;
    }
    double spacing = radio.frequencyHz() < 3e9 ? 15e3 : radio.frequencyHz() < 7.2e9 ? 30e3 : 120e3;
    double decibels = Decibels.of(Math.max(1, 0.95 * radio.bandwidthHz() / spacing));
    warnings.accept(
        AdviceText.format(
            "RSRP is the power of one subcarrier. With subcarriers %.0f kHz apart, the whole band's is taken to be %.1f dB more.",
            spacing / 1e3, decibels));
    return decibels;
  }
}

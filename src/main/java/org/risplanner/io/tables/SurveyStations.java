package org.risplanner.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.tables.NumberTable.Column;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;

/** Matches a survey's transmitters to a plan's base stations, by name. */
final class SurveyStations {
  /** What a header may have beside the name. */
  private static final Pattern MEASURE =
      Pattern.compile("(?i)(?<![a-z])(rssi|rss|rsrp|level|signal|dbm)(?![a-z])");

  private final Layout layout;
  private final List<String> names;
  private final Consumer<String> warnings;

  SurveyStations(Layout layout, Consumer<String> warnings) {
    this.layout = layout;
    this.warnings = warnings;
    names =
        IntStream.range(0, layout.baseStations().size())
            .mapToObj(b -> BaseStations.name(layout, b))
            .toList();
  }

  /**
   * In any letter case. Failing that, spaces, punctuation and words such as RSSI do not count. A
   * base station with no name also goes by its number, if the plan has several.
   */
  private List<Integer> candidates(String name) {
    List<IntPredicate> ways =
        List.of(
            b -> names.get(b).strip().equalsIgnoreCase(name.strip()),
            b -> plain(names.get(b)).equals(plain(name)),
            b -> plain(names.get(b)).equals(plain(MEASURE.matcher(name).replaceAll(""))),
            b ->
                BaseStations.several(layout)
                    && layout.baseStations().get(b).name().isBlank()
                    && name.strip().equals(String.valueOf(b + 1)));
    List<Integer> found =
        name.isBlank()
            ? List.of()
            : ways.stream()
                .map(way -> IntStream.range(0, names.size()).filter(way).boxed().toList())
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse(List.of());
    return found.stream().anyMatch(this::isOn) ? found.stream().filter(this::isOn).toList() : found;
  }

  /** A name with no letter or digit stays as it is. */
  private static String plain(String name) {
    String letters = Column.plain(name);
    return letters.isEmpty() ? name : letters;
  }

  private boolean isOn(int station) {
    return layout.baseStations().get(station).enabled();
  }

  /** Whether any base station has this name. */
  boolean knows(String name) {
    return !candidates(name).isEmpty();
  }

  /** The index of the one with this name. One that is on goes before one that is off. */
  private OptionalInt named(String name) {
    List<Integer> found = candidates(name);
    if (found.size() > 1) {
      throw InputException.of(
          "\"%s\" is the name of %d base stations. Give each its own.",
          ImportSummary.shortened(name), found.size());
    }
    return found.stream().mapToInt(each -> each).findFirst();
  }

  /** Those of the sources that have a base station's name. */
  private List<SurveySource> of(int station, List<SurveySource> sources) {
    return sources.stream().filter(source -> candidates(source.name()).contains(station)).toList();
  }

  /** Warns if a source that is taken for one base station has the name of another. */
  private void checkName(SurveySource source, int station) {
    if (knows(source.name()) && !candidates(source.name()).contains(station)) {
      warnings.accept(
          AdviceText.format(
              "The levels of %s are taken for %s, though another base station has that name.",
              ImportSummary.shortened(source.name()),
              ImportSummary.shortened(BaseStations.inSentence(layout, station))));
    }
  }

  /**
   * The one that the user names, or else the first that is on. That is worth a warning if there are
   * several.
   */
  int chosen(String wanted) {
    int station = ImportOptions.baseStation(layout, wanted);
    if (wanted.isBlank() && BaseStations.several(layout)) {
      warnings.accept(
          AdviceText.format(
              "The table names no base station, so all its rows are taken to be from %s. If that is wrong, add a column ap with the names, or give --base-station.",
              ImportSummary.shortened(BaseStations.inSentence(layout, station))));
    }
    return station;
  }

  /**
   * Each source with the index of its base station. Those with none, or with one that is off, are
   * counted and left out.
   */
  private Map<SurveySource, Integer> matched(List<SurveySource> sources) {
    Map<SurveySource, Integer> matched = new LinkedHashMap<>();
    List<SurveySource> unknown = new ArrayList<>();
    List<SurveySource> off = new ArrayList<>();
    for (SurveySource source : sources) {
      OptionalInt station = named(source.name());
      if (station.isPresent() && isOn(station.getAsInt())) {
        matched.put(source, station.getAsInt());
      } else {
        (station.isPresent() ? off : unknown).add(source);
      }
    }
    if (matched.isEmpty()) {
      throw InputException.of(
          "No base station that is on has the name of an access point in the survey. The survey has %s, and the plan has %s. Make the names agree, or give --access-point with --base-station.",
          list(sources),
          ImportSummary.list(BaseStations.indicesOn(layout).stream().map(names::get).toList()));
    }
    leftOut(unknown, "no base station has the name");
    leftOut(off, "the base station is switched off");
    return matched;
  }

  private void leftOut(List<SurveySource> sources, String why) {
    if (!sources.isEmpty()) {
      int readings = sources.stream().mapToInt(source -> source.numbers().size()).sum();
      warnings.accept(
          AdviceText.format(
              "%s with %s left out, since %s: %s.",
              AdviceText.count(sources.size(), "access point"),
              AdviceText.count(readings, "reading"),
              why,
              list(sources)));
    }
  }

  private static String list(List<SurveySource> sources) {
    return ImportSummary.list(
        sources.stream()
            .map(source -> source.name().isEmpty() ? "rows with no name" : source.name())
            .toList());
  }

  /** The one that is on and stands within half a metre, seen from above. */
  OptionalInt at(Vec3 point) {
    BaseStation nearest = BaseStations.nearest(layout, point);
    return nearest.position().withZ(0).distanceTo(point.withZ(0)) <= 0.5
        ? OptionalInt.of(layout.baseStations().indexOf(nearest))
        : OptionalInt.empty();
  }

  /**
   * The sources to read, each with the index of its base station.
   *
   * @param unnamed gives a base station's source if none of several has its name
   */
  Map<SurveySource, Integer> choose(
      List<SurveySource> sources, SurveyTables.Options options, IntFunction<SurveySource> unnamed) {
    boolean nameless = sources.size() == 1 && sources.get(0).name().isEmpty();
    int wanted =
        ImportOptions.choose(
            "access point",
            options.accessPoint(),
            nameless ? List.of() : SurveySource.names(sources),
            -1);
    if (byName(options) && !nameless) {
      return matched(wanted < 0 ? sources : List.of(sources.get(wanted)));
    }
    int station = chosen(options.baseStation());
    SurveySource source =
        wanted >= 0 || sources.size() == 1
            ? sources.get(Math.max(0, wanted))
            : of(station, sources).stream().findFirst().orElseGet(() -> unnamed.apply(station));
    checkName(source, station);
    return Map.of(source, station);
  }

  /** Whether the survey's names tell the base stations. */
  boolean byName(SurveyTables.Options options) {
    return BaseStations.several(layout) && options.baseStation().isBlank();
  }
}

package org.risplanner.io.tables;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.measurement.PathGainPrediction.Pair;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.files.FileErrors;
import org.risplanner.io.files.TextFiles;
import org.risplanner.io.tables.NumberTable.Column;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;

/**
 * Site surveys: path gains between pairs of points, or levels that were measured from the plan's
 * base stations.
 */
public final class SurveyTables {
  private static final String FLOOR = "(?i)\\W*(floor|storey)[ _]?(id|no|number)?\\W*";
  private static final String CHANNEL = "(?i)\\W*(band|channel|freq|frequency)[\\W_]*([mg]hz)?\\W*";

  /** The first of these that a table has is read. */
  private static final List<String> LEVEL_NAMES =
      List.of(
          "rssi",
          "level",
          "rx_power",
          "received_power",
          "rx_level",
          "rxlev",
          "rss",
          "rsl",
          "signal",
          "signal_strength",
          "signal_level",
          "power",
          "dbm",
          SurveyLevels.RSRP,
          "ss_rsrp",
          "ssb_rsrp",
          "nr_rsrp",
          "lte_rsrp");

  /**
   * What a table may leave open.
   *
   * @param accessPoint the only one to read: a name or a number from 1. If it is empty, several
   *     base stations get those of their names, and a single one gets that of its name or else the
   *     strongest near it.
   * @param floorDbm at or below which a level means "not heard"; empty to find that from the levels
   * @param baseStation the only one that was measured: a name or a number from 1; empty to go by
   *     the survey's names
   */
  public record Options(String accessPoint, OptionalDouble floorDbm, String baseStation) {
    public static final Options DEFAULT = new Options("", OptionalDouble.empty());

    public Options(String accessPoint, OptionalDouble floorDbm) {
      this(accessPoint, floorDbm, "");
    }
  }

  /**
   * The measurements, each with its base station.
   *
   * @param accessPoints all that the table has, if it has several
   * @param accessPoint the one that was read; empty unless one was picked from several
   */
  public record Survey(
      String fileName, List<Pair> pairs, List<String> accessPoints, String accessPoint) {
    /** For a calibration to name. */
    public String source() {
      return accessPoint.isEmpty()
          ? fileName
          : fileName + " (" + ImportSummary.shortened(accessPoint) + ")";
    }
  }

  private SurveyTables() {}

  /** Whether the start of a table names a level or a path gain, or has columns of levels. */
  public static boolean isOne(String start) {
    List<String> words = words(start);
    if (levelName(words).isPresent()
        || Pattern.compile("(?i)path.?(gain|loss)").matcher(start).find()) {
      return true;
    }
    try {
      return !SurveySource.inColumns(table(start, SurveyPlaces.among(words)), name -> false)
          .isEmpty();
    } catch (InputException noPositions) {
      return false;
    }
  }

  /** Those of the first lines, where the header is. */
  private static List<String> words(String text) {
    return text.lines()
        .limit(60)
        .flatMap(
            line ->
                Stream.concat(
                    Stream.of(line.split("[,;\t|]", -1)),
                    line.matches(".*[,;\t|].*")
                        ? Stream.empty()
                        : Stream.of(line.split("\\h+", -1))))
        .filter(word -> word.length() < 100 && word.chars().anyMatch(Character::isLetter))
        .distinct()
        .toList();
  }

  private static Optional<String> levelName(List<String> words) {
    return LEVEL_NAMES.stream()
        .filter(name -> new Column(name, SurveyLevels.LEVEL, true).isAmong(words))
        .findFirst();
  }

  private static TableText table(String text, SurveyPlaces places) {
    return TableText.find(text, List.of(places.east(), places.north()));
  }

  /**
   * A level becomes a path gain from its base station's position, with the antennas' gains in it.
   * {@code warnings} hears of skipped rows and of what was assumed.
   */
  public static Survey read(Path file, Plan plan, Options options, Consumer<String> warnings) {
    String text = FileErrors.naming(file, () -> TextFiles.read(file));
    String start = text.substring(0, Math.min(text.length(), 1 << 16));
    boolean pairs = Pattern.compile("(?i)(?<![a-z])tx[\\s_.-]?x(?![a-z])").matcher(start).find();
    if (pairs || (!isOne(start) && start.toLowerCase(Locale.ROOT).contains("tx"))) {
      return pathGains(file, text, plan, options, warnings);
    }
    if (!isOne(text)) {
      throw noLevels().in(file.toString());
    }
    return FileErrors.naming(file, () -> levels(file, text, plan, options, warnings));
  }

  /**
   * With several base stations, a row is from the one that it names, or else from the one at its
   * transmitter.
   */
  private static Survey pathGains(
      Path file, String text, Plan plan, Options options, Consumer<String> warnings) {
    List<Pair> pairs = ImportTables.readPairs(file, warnings);
    SurveyStations stations = new SurveyStations(plan.layout(), warnings);
    List<SurveySource> sources =
        BaseStations.several(plan.layout())
            ? SurveySource.byName(TableText.find(text, ImportTables.ENDS), stations::knows)
            : List.of();
    boolean named = sources.stream().anyMatch(source -> stations.knows(source.name()));
    if (options.floorDbm().isPresent() || (!named && !options.accessPoint().isEmpty())) {
      warnings.accept(
          "The table holds path gains, so "
              + (named
                  ? "a level for \"not heard\" has"
                  : "an access point and a level for \"not heard\" have")
              + " no effect.");
    }
    if (named) {
      Map<SurveySource, Integer> chosen =
          FileErrors.naming(
              file,
              () ->
                  stations.choose(
                      sources,
                      options,
                      station -> {
                        throw InputException.of(
                            "No row names %s.",
                            ImportSummary.shortened(
                                BaseStations.inSentence(plan.layout(), station)));
                      }));
      Map<Integer, Integer> byLine = new HashMap<>();
      chosen.forEach(
          (source, station) ->
              source.numbers().keySet().forEach(line -> byLine.put(line, station)));
      return survey(
          file,
          pairs.stream()
              .filter(pair -> byLine.containsKey(pair.row()))
              .map(pair -> pair.withStation(byLine.getOrDefault(pair.row(), -1)))
              .toList(),
          sources,
          chosen,
          stations,
          options);
    }
    boolean placed =
        options.baseStation().isBlank()
            && pairs.stream().allMatch(pair -> stations.at(pair.transmitter()).isPresent());
    int all = placed ? -1 : stations.chosen(options.baseStation());
    return new Survey(
        String.valueOf(file.getFileName()),
        pairs.stream()
            .map(
                pair ->
                    pair.withStation(placed ? stations.at(pair.transmitter()).orElseThrow() : all))
            .toList(),
        List.of(),
        "");
  }

  private static Survey levels(
      Path file, String text, Plan plan, Options options, Consumer<String> warnings) {
    SurveyPlaces places = SurveyPlaces.among(words(text));
    TableText table = table(text, places);
    SurveyStations stations = new SurveyStations(plan.layout(), warnings);
    List<SurveySource> sources = sources(table, options.accessPoint(), stations);
    SurveyLevels levels = new SurveyLevels(plan, sources, options.floorDbm(), warnings);
    List<Column> columns = List.of(places.east(), places.north(), ImportTables.Z);
    Map<SurveySource, Integer> chosen =
        stations.choose(
            sources,
            options,
            station -> {
              SurveySource source =
                  SurveySource.strongestNear(
                      plan.layout().baseStations().get(station).position(),
                      sources,
                      places.positions(
                          NumberTable.read(file, columns, warning -> {}), plan, warning -> {}),
                      levels.marks());
              warnings.accept(
                  AdviceText.format(
                      "The survey has %d access points. %s is taken for %s, since it is the strongest near it. If that is wrong, choose from %s.",
                      sources.size(),
                      ImportSummary.shortened(source.name()),
                      ImportSummary.shortened(BaseStations.inSentence(plan.layout(), station)),
                      ImportSummary.list(SurveySource.names(sources))));
              return source;
            });
    List<NumberTable.Row> rows =
        NumberTable.read(
            file,
            Stream.concat(columns.stream(), chosen.keySet().stream().map(levels::column).distinct())
                .toList(),
            warnings);
    List<Pair> pairs = levels.pairs(chosen, rows, places.positions(rows, plan, warnings));
    long floors =
        SurveySource.values(
            table, FLOOR, pairs.stream().map(Pair::row).collect(Collectors.toSet()));
    if (floors > 1) {
      warnings.accept(
          "The survey covers "
              + floors
              + " floors, and all are read as the plan's one. Keep only the rows of that floor.");
    }
    List<SurveySource> mixed =
        chosen.keySet().stream()
            .filter(
                source ->
                    !source.ownColumn()
                        && stations.knows(source.name())
                        && SurveySource.values(table, CHANNEL, source.numbers().keySet()) > 1)
            .toList();
    if (!mixed.isEmpty()) {
      warnings.accept(
          "The rows of "
              + ImportSummary.list(SurveySource.names(mixed))
              + " are on several channels. Keep only those in the plan's band.");
    }
    return survey(file, pairs, sources, chosen, stations, options);
  }

  private static Survey survey(
      Path file,
      List<Pair> pairs,
      List<SurveySource> sources,
      Map<SurveySource, Integer> chosen,
      SurveyStations stations,
      Options options) {
    boolean all = stations.byName(options) && options.accessPoint().isBlank();
    return new Survey(
        String.valueOf(file.getFileName()),
        pairs,
        sources.size() > 1 ? SurveySource.names(sources) : List.of(),
        sources.size() > 1 && !all ? chosen.keySet().iterator().next().name() : "");
  }

  /**
   * A column that is named as a level holds them all, unless it holds none, as a "level" of storeys
   * does, or another is asked for.
   */
  private static List<SurveySource> sources(
      TableText table, String wanted, SurveyStations stations) {
    List<String> headers = table.header().getFields();
    List<SurveySource> columns = SurveySource.inColumns(table, stations::knows);
    OptionalInt named =
        LEVEL_NAMES.stream()
            .flatMapToInt(
                name ->
                    IntStream.range(0, headers.size())
                        .filter(
                            i ->
                                new Column(name, SurveyLevels.LEVEL, true).isNamed(headers.get(i))))
            .filter(
                i ->
                    columns.isEmpty()
                        || columns.stream().anyMatch(each -> each.column().equals(headers.get(i))))
            .findFirst();
    if (named.isPresent()
        && columns.stream()
            .noneMatch(
                each ->
                    each.name().equalsIgnoreCase(wanted.strip())
                        || (wanted.isBlank() && stations.knows(each.name())))) {
      return SurveySource.inRows(table, named.getAsInt(), stations::knows);
    }
    if (columns.isEmpty()) {
      throw noLevels();
    }
    return columns;
  }

  private static InputException noLevels() {
    return new InputException(
        "A survey needs the columns x and y, or latitude and longitude, and levels in dBm: in a column such as rssi or rsrp, or in one for each access point. Or it needs tx_x, tx_y, tx_z, rx_x, rx_y, rx_z and path_gain_db.");
  }
}

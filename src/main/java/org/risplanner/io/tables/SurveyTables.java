package org.risplanner.io.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.measurement.PathGainPrediction.Pair;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.files.FileErrors;
import org.risplanner.io.files.Json;
import org.risplanner.io.files.TextFiles;
import org.risplanner.io.tables.NumberTable.Column;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Range;

/**
 * Site surveys: path gains between pairs of points, or levels that were measured from the plan's
 * base station.
 */
public final class SurveyTables {
  private static final Range LEVEL = new Range(-200, 50, "dBm", false);

  private static final String RSRP = "rsrp";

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
          RSRP,
          "ss_rsrp",
          "ssb_rsrp",
          "nr_rsrp",
          "lte_rsrp");

  /**
   * What a table may leave open.
   *
   * @param accessPoint a name or a number from 1; empty for the one that is strongest near the base
   *     station
   * @param floorDbm at or below which a level means "not heard"; empty to find that from the levels
   */
  public record Options(String accessPoint, OptionalDouble floorDbm) {
    public static final Options DEFAULT = new Options("", OptionalDouble.empty());
  }

  /**
   * One transmitter's measurements.
   *
   * @param accessPoints all that the table has, if it has several
   * @param accessPoint the one that was read; empty unless there are several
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
      return !SurveySource.inColumns(table(start, SurveyPlaces.among(words))).isEmpty();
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
        .filter(name -> new Column(name, LEVEL, true).isAmong(words))
        .findFirst();
  }

  private static TableText table(String text, SurveyPlaces places) {
    return TableText.find(text, List.of(places.east(), places.north()));
  }

  /**
   * A level becomes a path gain from the base station's position, with the antennas' gains in it.
   * {@code warnings} hears of skipped rows and of what was assumed.
   */
  public static Survey read(Path file, Plan plan, Options options, Consumer<String> warnings) {
    String text = FileErrors.naming(file, () -> TextFiles.read(file));
    String start = text.substring(0, Math.min(text.length(), 1 << 16));
    boolean pairs = Pattern.compile("(?i)(?<![a-z])tx[\\s_.-]?x(?![a-z])").matcher(start).find();
    if (pairs || (!isOne(start) && start.toLowerCase(Locale.ROOT).contains("tx"))) {
      if (!options.equals(Options.DEFAULT)) {
        warnings.accept(
            "The table holds path gains, so an access point and a level for \"not heard\" have no effect.");
      }
      return new Survey(
          String.valueOf(file.getFileName()),
          ImportTables.readPairs(file, warnings),
          List.of(),
          "");
    }
    if (!isOne(text)) {
      throw noLevels().in(file.toString());
    }
    return FileErrors.naming(file, () -> levels(file, text, plan, options, warnings));
  }

  private static Survey levels(
      Path file, String text, Plan plan, Options options, Consumer<String> warnings) {
    List<String> words = words(text);
    SurveyPlaces places = SurveyPlaces.among(words);
    TableText table = table(text, places);
    List<SurveySource> sources = sources(table, options.accessPoint());
    NotHeard marks =
        options.floorDbm().isPresent()
            ? new NotHeard(
                Math.max(NotHeard.MARKS_ONLY.floorDbm(), options.floorDbm().getAsDouble()))
            : NotHeard.among(numbers(sources));
    List<Column> columns = List.of(places.east(), places.north(), ImportTables.Z);
    List<String> names = sources.stream().map(SurveySource::name).toList();
    SurveySource source =
        sources.get(
            ImportOptions.choose(
                "access point",
                options.accessPoint(),
                names.get(0).isEmpty() && names.size() == 1 ? List.of() : names,
                0));
    if (sources.size() > 1 && options.accessPoint().isBlank()) {
      source =
          SurveySource.strongestNear(
              plan.layout().baseStation().position(),
              sources,
              places.positions(NumberTable.read(file, columns, warning -> {}), plan, warning -> {}),
              marks);
      warnings.accept(
          AdviceText.format(
              "The survey has %d access points. %s is taken for the base station, since it is the strongest near it. If that is wrong, choose from %s.",
              names.size(), ImportSummary.shortened(source.name()), ImportSummary.list(names)));
    }
    Column level =
        new Column(source.column().strip(), withMarks(sources, marks), !source.ownColumn());
    List<NumberTable.Row> rows =
        NumberTable.read(
            file, Stream.concat(columns.stream(), Stream.of(level)).toList(), warnings);
    Map<Integer, Vec3> positions = places.positions(rows, plan, warnings);
    positions.keySet().retainAll(source.numbers().keySet());
    long floors = SurveySource.floors(table, positions.keySet());
    if (floors > 1) {
      warnings.accept(
          "The survey covers "
              + floors
              + " floors, and all are read as the plan's one. Keep only the rows of that floor.");
    }
    List<Pair> pairs =
        pairs(
            rows.stream().filter(row -> positions.containsKey(row.line())).toList(),
            positions,
            level,
            marks,
            plan,
            warnings);
    return new Survey(
        String.valueOf(file.getFileName()),
        pairs,
        names.size() > 1 ? names : List.of(),
        names.size() > 1 ? source.name() : "");
  }

  /**
   * A column that is named as a level holds them all, unless it holds none, as a "level" of storeys
   * does, or another is asked for.
   */
  private static List<SurveySource> sources(TableText table, String wanted) {
    List<String> headers = table.header().getFields();
    List<SurveySource> columns = SurveySource.inColumns(table);
    OptionalInt named =
        LEVEL_NAMES.stream()
            .flatMapToInt(
                name ->
                    IntStream.range(0, headers.size())
                        .filter(i -> new Column(name, LEVEL, true).isNamed(headers.get(i))))
            .filter(
                i ->
                    columns.isEmpty()
                        || columns.stream().anyMatch(each -> each.column().equals(headers.get(i))))
            .findFirst();
    if (named.isPresent()
        && columns.stream().noneMatch(each -> each.name().equalsIgnoreCase(wanted.strip()))) {
      return SurveySource.inRows(table, named.getAsInt());
    }
    if (columns.isEmpty()) {
      throw noLevels();
    }
    return columns;
  }

  /** The range of levels, widened to hold the table's marks for "not heard". */
  private static Range withMarks(List<SurveySource> sources, NotHeard marks) {
    DoubleSummaryStatistics found =
        DoubleStream.concat(
                DoubleStream.of(LEVEL.min(), LEVEL.max()),
                numbers(sources)
                    .filter(number -> Double.isFinite(number) && !marks.isLevel(number)))
            .summaryStatistics();
    return Range.of(found.getMin(), found.getMax(), LEVEL.unit());
  }

  private static DoubleStream numbers(List<SurveySource> sources) {
    return sources.stream()
        .flatMap(each -> each.numbers().values().stream())
        .mapToDouble(each -> each);
  }

  private static InputException noLevels() {
    return new InputException(
        "A survey needs the columns x and y, or latitude and longitude, and levels in dBm: in a column such as rssi or rsrp, or in one for each access point. Or it needs tx_x, tx_y, tx_z, rx_x, rx_y, rx_z and path_gain_db.");
  }

  private static List<Pair> pairs(
      List<NumberTable.Row> rows,
      Map<Integer, Vec3> positions,
      Column level,
      NotHeard marks,
      Plan plan,
      Consumer<String> warnings) {
    BaseStation station = plan.layout().baseStation();
    double sentDbm =
        station.powerDbm()
            - (level.name().toLowerCase(Locale.ROOT).contains(RSRP)
                ? resourceElementsDb(plan.radio(), warnings)
                : 0);
    double weakest =
        rows.stream()
            .filter(row -> marks.isLevel(row.get(level, Double.NaN)))
            .mapToDouble(
                row -> LEVEL.check("Row " + row.line() + ": " + level.name(), row.get(level, 0)))
            .min()
            .orElseThrow(
                () ->
                    InputException.of(
                        "No row of %s holds a level that was heard.",
                        ImportSummary.shortened(level.name())));
    List<Pair> pairs = new ArrayList<>();
    Map<String, Integer> unheard = new TreeMap<>();
    for (NumberTable.Row row : rows) {
      double number = row.get(level, Double.NaN);
      Vec3 at = Objects.requireNonNull(positions.get(row.line()));
      if (marks.isLevel(number)) {
        pairs.add(
            new Pair(row.line(), station.position(), at, OptionalDouble.of(number - sentDbm)));
      } else {
        pairs.add(
            new Pair(
                row.line(),
                station.position(),
                at,
                OptionalDouble.empty(),
                OptionalDouble.of(weakest - sentDbm)));
        unheard.merge(
            Double.isNaN(number) ? "no number" : Json.number(number).replace('-', '−'),
            1,
            Integer::sum);
      }
    }
    if (!unheard.isEmpty()) {
      warnings.accept(
          AdviceText.format(
              "%d of the %d rows have %s. That is read as \"not heard\": weaker than %s dBm, the lowest level that was.",
              unheard.values().stream().mapToInt(each -> each).sum(),
              rows.size(),
              unheard.keySet().stream().limit(4).collect(Collectors.joining(" or ")),
              Json.number(Math.rint(10 * weakest) / 10).replace('-', '−')));
    }
    return pairs;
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

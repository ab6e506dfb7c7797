package org.risplanner.io.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.measurement.PathGainPrediction;
import org.risplanner.io.files.FileErrors;
import org.risplanner.io.files.TextFiles;
import org.risplanner.io.tables.NumberTable.Column;
import org.risplanner.math.Decibels;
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

  private SurveyTables() {}

  /** Whether the start of a table names a level or a path gain. */
  public static boolean isOne(String start) {
    return levelName(start).isPresent()
        || Pattern.compile("(?i)path.?(gain|loss)").matcher(start).find();
  }

  /** From the words of the first lines, where the header is. */
  private static Optional<String> levelName(String text) {
    List<String> cells =
        text.lines()
            .limit(60)
            .filter(line -> line.length() < 5000)
            .flatMap(
                line ->
                    Stream.concat(
                        Stream.of(line.split("[,;\t|]", -1)),
                        line.matches(".*[,;\t|].*")
                            ? Stream.empty()
                            : Stream.of(line.split(" +", -1))))
            .toList();
    return LEVEL_NAMES.stream()
        .filter(name -> new Column(name, LEVEL, true).isAmong(cells))
        .findFirst();
  }

  /**
   * A level becomes a path gain from the base station's position, with the antennas' gains in it.
   * {@code warnings} hears of skipped rows and of what was assumed.
   */
  public static List<PathGainPrediction.Pair> read(
      Path file, Plan plan, Consumer<String> warnings) {
    String start = FileErrors.naming(file, () -> TextFiles.read(file));
    boolean pairs =
        Pattern.compile("(?i)(?<![a-z])tx[\\s_.-]?x(?![a-z])")
            .matcher(start.substring(0, Math.min(start.length(), 1 << 16)))
            .find();
    String name = pairs ? null : levelName(start).orElse(null);
    if (name == null) {
      if (pairs || start.toLowerCase(Locale.ROOT).contains("tx")) {
        return ImportTables.readPairs(file, warnings);
      }
      throw InputException.of(
          "%s: A survey needs the columns x, y and a level in dBm, such as rssi or rsrp; or tx_x, tx_y, tx_z, rx_x, rx_y, rx_z and path_gain_db.",
          file);
    }
    Column level = new Column(name, LEVEL, true);
    BaseStation station = plan.layout().baseStation();
    double sentDbm =
        station.powerDbm() - (name.endsWith(RSRP) ? resourceElementsDb(plan.radio(), warnings) : 0);
    double height = plan.layout().usersCentre().rounded(2).z();
    return ImportTables.read(
            file, warnings, List.of(ImportTables.X, ImportTables.Y, ImportTables.Z, level))
        .stream()
        .map(
            row ->
                new PathGainPrediction.Pair(
                    row.line(),
                    station.position(),
                    ImportTables.position(row, height),
                    OptionalDouble.of(row.get(level, 0) - sentDbm)))
        .toList();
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

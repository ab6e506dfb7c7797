package org.risplanner.io.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.risplanner.analysis.measurement.Calibration;
import org.risplanner.analysis.measurement.PathGainPrediction;
import org.risplanner.io.files.FileErrors;
import org.risplanner.io.tables.NumberTable.Column;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Range;
import org.risplanner.plan.User;

/**
 * The tables that users bring. A failure is an {@link InputException} that names the file and the
 * row.
 */
public final class ImportTables {
  static final Column X = new Column("x", Limits.COORDINATE, true);
  static final Column Y = new Column("y", Limits.COORDINATE, true);
  static final Column Z = new Column("z", Limits.COORDINATE, false);
  private static final Column WEIGHT = new Column("weight", Limits.WEIGHT, false);
  private static final Column GAIN = new Column("gain", Limits.ANTENNA_GAIN, false);
  private static final Column PATH_GAIN =
      new Column("path_gain", new Range(-300, 0, "dB", false), true, "path_loss");
  static final List<Column> ENDS =
      Stream.of("tx_x", "tx_y", "tx_z", "rx_x", "rx_y", "rx_z")
          .map(name -> new Column(name, Limits.COORDINATE, true))
          .toList();

  private ImportTables() {}

  /** Columns x and y, and optionally z, weight and gain_dbi. */
  public static List<User> readUsers(Path file, double defaultHeight) {
    return readUsers(file, defaultHeight, warning -> {});
  }

  /** {@code warnings} hears of rows that were skipped. */
  public static List<User> readUsers(Path file, double defaultHeight, Consumer<String> warnings) {
    return read(file, warnings, List.of(X, Y, Z, WEIGHT, GAIN)).stream()
        .map(
            row ->
                new User(
                    position(row, defaultHeight),
                    row.get(WEIGHT, 1),
                    row.get(GAIN, Radio.DIPOLE_DBI)))
        .toList();
  }

  /** Columns tx_x, tx_y, tx_z, rx_x, rx_y, rx_z and path_gain_db. */
  public static List<Calibration.Measurement> readMeasurements(Path file) {
    return readMeasurements(file, warning -> {});
  }

  /** {@code warnings} hears of rows that were skipped. */
  public static List<Calibration.Measurement> readMeasurements(
      Path file, Consumer<String> warnings) {
    return read(file, warnings, Stream.concat(ENDS.stream(), Stream.of(PATH_GAIN)).toList())
        .stream()
        .map(
            row ->
                new Calibration.Measurement(
                    row.line(), point(row, 0), point(row, 3), row.get(PATH_GAIN, 0)))
        .toList();
  }

  /** The same columns, of which path_gain_db may be left out. */
  public static List<PathGainPrediction.Pair> readPairs(Path file, Consumer<String> warnings) {
    Column measured =
        new Column(PATH_GAIN.name(), PATH_GAIN.range(), false, PATH_GAIN.negatedName());
    return read(file, warnings, Stream.concat(ENDS.stream(), Stream.of(measured)).toList()).stream()
        .map(
            row ->
                new PathGainPrediction.Pair(
                    row.line(), point(row, 0), point(row, 3), row.find(measured)))
        .toList();
  }

  static Vec3 position(NumberTable.Row row, double defaultHeight) {
    return new Vec3(row.get(X, 0), row.get(Y, 0), row.get(Z, defaultHeight));
  }

  private static Vec3 point(NumberTable.Row row, int first) {
    return new Vec3(
        row.get(ENDS.get(first), 0),
        row.get(ENDS.get(first + 1), 0),
        row.get(ENDS.get(first + 2), 0));
  }

  static List<NumberTable.Row> read(Path file, Consumer<String> warnings, List<Column> columns) {
    return FileErrors.naming(file, () -> NumberTable.read(file, columns, warnings));
  }
}

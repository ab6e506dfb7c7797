package org.risplanner.io.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.network.UserPlacement;
import org.risplanner.io.ChannelFiles;
import org.risplanner.io.channels.StationAntennas;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.io.files.FileErrors;
import org.risplanner.io.tables.CsvFiles;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Control;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;

/**
 * The files that go to installers and hardware. The phases are the fixed setting, a codebook's
 * settings, or else the first realization's. The precoder is the first realization's.
 */
public final class DeploymentExport {
  private static final Grid PATTERN_GRID = Grid.of(16, 16);
  private static final Pattern NAMES =
      Pattern.compile(
          "(setting-\\d+-)?surface-\\d+-(degrees\\.csv|states\\.csv|pattern\\.txt)|precoder\\.csv|results\\.(csv|mat)");

  private DeploymentExport() {}

  /** Refuses a folder that {@link #write} would, and changes nothing. */
  public static void check(Path folder) {
    AtomicFiles.checkFolder(folder);
    exported(folder).forEach(AtomicFiles::checkFile);
  }

  /**
   * Takes one solution for each realization, and returns the files. They replace all those of an
   * earlier export, or after a failure none.
   */
  public static List<Path> write(Plan plan, List<Solution> solutions, Path folder) {
    check(folder);
    List<Path> earlier = exported(AtomicFiles.folder(folder));
    List<Path> files = new ArrayList<>();
    AtomicFiles.together(
        () -> {
          writeAll(plan, solutions, folder, files);
          earlier.stream().filter(file -> !files.contains(file)).forEach(AtomicFiles::delete);
        });
    return files;
  }

  /** What in a folder has a name that an export gives. */
  private static List<Path> exported(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> NAMES.matcher(file.getFileName().toString()).matches()).toList();
    } catch (IOException failure) {
      throw FileErrors.unreadable(failure).in(folder.toString());
    }
  }

  private static void writeAll(Plan plan, List<Solution> solutions, Path folder, List<Path> files) {
    Function<String, Path> named =
        name -> {
          files.add(folder.resolve(name));
          return folder.resolve(name);
        };
    Solution first = solutions.get(0);
    List<StationAntennas> stations = StationAntennas.of(plan.layout());
    if (plan.solver().control() == Control.CODEBOOK) {
      List<Solution> settings = distinctSettings(solutions);
      for (int b = 0; b < settings.size(); b++) {
        writePhases(plan, settings.get(b), "setting-" + (b + 1) + "-", named);
      }
    } else {
      writePhases(plan, first, "", named);
    }
    CsvFiles.write(named.apply("precoder.csv"), precoder(first, stations).stream());
    CsvFiles.write(named.apply("results.csv"), results(plan, solutions).stream());
    ChannelFiles.writeResult(solutions, stations, named.apply("results.mat"));
  }

  /** A solution for each setting that some realization took, in the order of their first use. */
  private static List<Solution> distinctSettings(List<Solution> solutions) {
    Map<List<Double>, Solution> settings = new LinkedHashMap<>();
    for (Solution solution : solutions) {
      Stream<double[]> phases = IntStream.range(0, solution.surfaces()).mapToObj(solution::phases);
      settings.putIfAbsent(phases.flatMapToDouble(Arrays::stream).boxed().toList(), solution);
    }
    return List.copyOf(settings.values());
  }

  private static void writePhases(
      Plan plan, Solution solution, String prefix, Function<String, Path> named) {
    for (int l = 0; l < solution.surfaces(); l++) {
      Surface surface = plan.layout().surfaces().get(l);
      int bits = surface.hardware().bits();
      String stem = prefix + "surface-" + (l + 1);
      CsvFiles.write(
          named.apply(stem + (bits == 0 ? "-degrees.csv" : "-states.csv")),
          cells(surface.grid(), solution.phases(l), bits).stream());
      if (bits == 1 && surface.grid().equals(PATTERN_GRID)) {
        AtomicFiles.write(named.apply(stem + "-pattern.txt"), pattern(solution.phases(l)));
      }
    }
  }

  /**
   * The panel's own rows and columns, seen from the front. A cell that holds no element is empty.
   */
  static List<List<Double>> cells(Grid grid, double[] phases, int bits) {
    IntFunction<Double> cell =
        n ->
            n >= phases.length
                ? Double.NaN
                : bits == 0
                    ? Math.rint(1e6 * Math.toDegrees(phases[n])) / 1e6 % 360
                    : state(phases[n], bits);
    return IntStream.range(0, grid.rows())
        .mapToObj(row -> IntStream.range(row * grid.columns(), (row + 1) * grid.columns()))
        .map(row -> row.mapToObj(cell).toList())
        .toList();
  }

  /** State s of b bits has the phase s · 360°/2ᵇ. */
  private static int state(double phase, int bits) {
    return Math.floorMod(Math.round(phase / (2 * Math.PI) * (1 << bits)), 1 << bits);
  }

  /** OpenSourceRIS's command: one bit a cell in reading order, the top left most significant. */
  static String pattern(double[] phases) {
    byte[] bytes = new byte[phases.length / 8];
    for (int n = 0; n < phases.length; n++) {
      bytes[n / 8] |= (byte) (state(phases[n], 1) << (7 - n % 8));
    }
    return "!0x" + HexFormat.of().withUpperCase().formatHex(bytes) + "\n";
  }

  /** With several base stations, each row also says whose antenna it is. */
  private static List<List<?>> precoder(Solution solution, List<StationAntennas> stations) {
    List<List<?>> rows = precoder(solution);
    if (stations.size() == 1) {
      return rows;
    }
    List<List<Integer>> owners =
        stations.stream()
            .flatMap(
                station ->
                    IntStream.rangeClosed(1, station.count())
                        .mapToObj(own -> List.of(station.station() + 1, own)))
            .toList();
    rows.set(0, joined(rows.get(0), List.of("base_station", "base_station_antenna")));
    for (int i = 1; i < rows.size(); i++) {
      rows.set(i, joined(rows.get(i), owners.get(((Number) rows.get(i).get(0)).intValue() - 1)));
    }
    return rows;
  }

  private static List<?> joined(List<?> cells, List<?> more) {
    return Stream.concat(cells.stream(), more.stream()).toList();
  }

  /** Where users take turns, it has the beams that are sent in each turn and on each subcarrier. */
  private static List<List<?>> precoder(Solution solution) {
    Rates rates = solution.rates();
    boolean together = rates.turns() == 1;
    int columns = together ? 4 : 7;
    List<List<?>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                        "antenna",
                        "user",
                        "real_sqrt_w",
                        "imag_sqrt_w",
                        "turn",
                        "time_share",
                        "subcarrier")
                    .subList(0, columns)));
    for (int page = 0; page < (together ? 1 : rates.turns() * rates.subcarriers()); page++) {
      int turn = page / rates.subcarriers();
      int subcarrier = page % rates.subcarriers();
      ComplexMatrix beams =
          (together ? solution.precoder() : solution.precoder(turn, subcarrier)).transposed();
      for (int m = 0; m < beams.columns(); m++) {
        for (int k = 0; k < beams.rows(); k++) {
          if (together || beams.rowPower(k) > 0) {
            rows.add(
                List.of(
                        m + 1,
                        k + 1,
                        beams.real(k)[m],
                        beams.imag(k)[m],
                        turn + 1,
                        solution.timeShare(turn),
                        subcarrier + 1)
                    .subList(0, columns));
          }
        }
      }
    }
    return rows;
  }

  private static List<List<?>> results(Plan plan, List<Solution> solutions) {
    int columns = BaseStations.several(plan.layout()) ? 9 : 8;
    List<List<?>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                        "draw",
                        "user",
                        "x",
                        "y",
                        "z",
                        "weight",
                        "sinr_db",
                        "rate_bit_s_hz",
                        "base_station")
                    .subList(0, columns)));
    for (int realization = 0; realization < solutions.size(); realization++) {
      List<User> users = UserPlacement.users(plan, realization);
      Rates rates = solutions.get(realization).rates();
      for (int k = 0; k < users.size(); k++) {
        Vec3 at = users.get(k).position();
        double weight = users.get(k).weight();
        double sinrDb = Decibels.of(rates.sinr(k));
        rows.add(
            List.of(
                    realization + 1,
                    k + 1,
                    at.x(),
                    at.y(),
                    at.z(),
                    weight,
                    sinrDb,
                    rates.rate(k),
                    rates.serving().get(k) + 1)
                .subList(0, columns));
      }
    }
    return rows;
  }
}

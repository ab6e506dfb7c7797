package org.risplanner.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.CellChannels;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.io.arrays.ArrayFile;
import org.risplanner.io.arrays.Hdf5File;
import org.risplanner.io.arrays.MatFiles;
import org.risplanner.io.arrays.Variable;
import org.risplanner.io.channels.ChannelMapping;
import org.risplanner.io.channels.ChannelReader;
import org.risplanner.io.channels.LinkNames;
import org.risplanner.io.channels.StationAntennas;
import org.risplanner.io.channels.VariableRoles;
import org.risplanner.io.files.FileErrors;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Link;
import us.hebi.matlab.mat.types.Matrix;

/**
 * Channels from MATLAB's and NumPy's files, and channels and results to MATLAB level 5 files. A
 * failure is an {@link InputException}.
 */
public final class ChannelFiles {
  private ChannelFiles() {}

  /** Whether a file is meant as a channel file, by its name or its first bytes. */
  public static boolean isOne(Path file) {
    if (file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(mat|np[yz]|h5|hdf5)")) {
      return true;
    }
    // Looking into a pipe would use its contents up.
    try {
      String start = Files.isRegularFile(file) ? ArrayFile.start(file) : "";
      return start.startsWith("MATLAB") || Hdf5File.beginsSo(start);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /**
   * What a file holds, and how it might be read.
   *
   * @param readings the likeliest first; there are several if the sizes leave it open
   * @param needsNoQuestion whether the file names its links, its power and its noise itself
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public record Contents(
      List<Variable> variables, List<ChannelMapping> readings, boolean needsNoQuestion) {}

  /** Reads a file whose variables have the planner's names or those of a common layout. */
  public static ChannelSet read(Path file) {
    return read(file, ChannelMapping.AUTOMATIC);
  }

  /**
   * The set's notes say what was assumed and what was passed over.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public static ChannelSet read(Path file, ChannelMapping mapping) {
    return FileErrors.naming(file, () -> ChannelReader.read(ArrayFile.of(file), mapping));
  }

  /**
   * Reads the headers alone.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public static Contents contents(Path file) {
    return FileErrors.naming(
        file,
        () -> {
          List<Variable> variables = ArrayFile.of(file).variables();
          List<ChannelMapping> readings =
              VariableRoles.readings(variables, ChannelMapping.AUTOMATIC);
          return new Contents(
              variables,
              readings,
              !VariableRoles.isGuess(variables, ChannelMapping.AUTOMATIC)
                  && readings.get(0).sources().keySet().containsAll(List.of("power_w", "noise_w")));
        });
  }

  /**
   * Writes every realization, under the planner's names for the links. Several base stations must
   * share one channel, and those that are on are numbered from 1.
   */
  public static void write(ChannelSet set, Path file) {
    Channels first = set.realization(0);
    List<CellChannels> members = first.cells().members();
    Collection<ComplexMatrix> pages = pages(first).values();
    ToDoubleFunction<ComplexMatrix> size =
        page -> (double) page.rows() * page.columns() * set.count();
    MatFiles.checkRoom(
        pages.stream().mapToDouble(size).sum(), pages.stream().mapToDouble(size).max().orElse(0));
    Map<String, Matrix> variables = new LinkedHashMap<>();
    List<List<Integer>> serving = new ArrayList<>();
    for (int index = 0; index < set.count(); index++) {
      Channels channels = set.realization(index);
      for (Map.Entry<String, ComplexMatrix> page : pages(channels).entrySet()) {
        put(variables, page.getKey(), page.getValue(), index, set.count());
      }
      serving.add(channels.cells().serving());
    }
    variables.put(
        "power_w",
        real(1, members.stream().mapToDouble(cell -> cell.channels().powerWatts()).toArray()));
    variables.put("noise_w", real(1, first.noiseWatts()));
    variables.put(
        "weights", real(1, IntStream.range(0, first.users()).mapToDouble(first::weight).toArray()));
    putServing(variables, serving, members.stream().map(CellChannels::station).toList());
    MatFiles.write(file, variables);
  }

  /** One realization's links by their names, each as receiver × transmitter. */
  private static Map<String, ComplexMatrix> pages(Channels channels) {
    List<CellChannels> members = channels.cells().members();
    if (members.stream().mapToInt(cell -> cell.channels().antennas()).sum() != channels.antennas()
        || !members.stream()
            .allMatch(
                cell -> IntStream.range(0, channels.users()).allMatch(cell::sharesChannelWith))) {
      throw new InputException(
          "A channel file holds one frequency, and these base stations are on different channels.");
    }
    Map<String, ComplexMatrix> pages = new LinkedHashMap<>();
    for (int b = 0; b < members.size(); b++) {
      Channels own = members.get(b).channels();
      Limits.checkCoefficients(own.coefficients());
      for (Link link : own.storedLinks().keySet()) {
        pages.computeIfAbsent(
            LinkNames.of(members.size() == 1 ? 0 : b + 1, link),
            name -> {
              ComplexMatrix page = Objects.requireNonNull(own.link(link.from(), link.to()));
              return Channels.isTransposed(link) ? page.transposed() : page;
            });
      }
    }
    return pages;
  }

  /**
   * As numbers from 1 among these base stations: one row, or a column for each realization if they
   * differ.
   */
  private static void putServing(
      Map<String, Matrix> variables, List<List<Integer>> serving, List<Integer> stations) {
    if (stations.size() > 1) {
      boolean same = serving.stream().allMatch(serving.get(0)::equals);
      variables.put(
          "serving",
          real(
              same ? 1 : serving.get(0).size(),
              serving.stream()
                  .limit(same ? 1 : serving.size())
                  .flatMap(List::stream)
                  .mapToDouble(b -> stations.indexOf(b) + 1)
                  .toArray()));
    }
  }

  /**
   * One solution for each realization: W, phi1, phi2 and so on, sinr and sum_rate. Where users take
   * turns, also W_turns and turn_share. Where a user belongs to a later base station than the
   * first, also serving.
   */
  public static void writeResult(List<Solution> solutions, Path file) {
    int last =
        solutions.stream().flatMap(each -> each.rates().serving().stream()).reduce(0, Math::max);
    writeSolutions(solutions, IntStream.rangeClosed(0, last).boxed().toList(), file);
  }

  /**
   * The same, with serving counted among these base stations if there are several.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public static void writeResult(
      List<Solution> solutions, List<StationAntennas> stations, Path file) {
    writeSolutions(solutions, stations.stream().map(StationAntennas::station).toList(), file);
  }

  private static void writeSolutions(List<Solution> solutions, List<Integer> stations, Path file) {
    int count = solutions.size();
    Solution first = solutions.get(0);
    Map<String, Matrix> variables = new LinkedHashMap<>();
    for (int index = 0; index < count; index++) {
      put(variables, "W", solutions.get(index).precoder(), index, count);
    }
    for (int l = 0; l < first.surfaces(); l++) {
      int elements = first.phases(l).length;
      MatFiles.checkRoom((double) elements * count, (double) elements * count);
      Matrix coefficients = MatFiles.newMatrix(true, elements, count);
      for (int index = 0; index < count; index++) {
        fill(coefficients, solutions.get(index).coefficients(l), index);
      }
      variables.put("phi" + (l + 1), coefficients);
    }
    putTurns(variables, solutions);
    putServing(
        variables, solutions.stream().map(each -> each.rates().serving()).toList(), stations);
    int users = first.rates().users();
    DoubleStream sinrs =
        solutions.stream()
            .flatMapToDouble(each -> IntStream.range(0, users).mapToDouble(each.rates()::sinr));
    variables.put("sinr", real(users, sinrs.toArray()));
    variables.put(
        "sum_rate",
        real(1, solutions.stream().mapToDouble(solution -> solution.rates().sumRate()).toArray()));
    MatFiles.write(file, variables);
  }

  private static void put(
      Map<String, Matrix> variables, String name, ComplexMatrix page, int index, int count) {
    int[] sizes =
        count == 1
            ? new int[] {page.rows(), page.columns()}
            : new int[] {page.rows(), page.columns(), count};
    fill(variables.computeIfAbsent(name, missing -> MatFiles.newMatrix(true, sizes)), page, index);
  }

  private static void fill(Matrix matrix, ComplexMatrix page, int index) {
    int at = index * page.rows() * page.columns();
    for (int column = 0; column < page.columns(); column++) {
      for (int row = 0; row < page.rows(); row++, at++) {
        matrix.setDouble(at, page.real(row)[column]);
        matrix.setImaginaryDouble(at, page.imag(row)[column]);
      }
    }
  }

  private static Matrix real(int rows, double... values) {
    Matrix matrix = MatFiles.newMatrix(false, rows, values.length / rows);
    IntStream.range(0, values.length).forEach(i -> matrix.setDouble(i, values[i]));
    return matrix;
  }

  /** Realizations with fewer turns than the most are filled up with zeros. */
  private static void putTurns(Map<String, Matrix> variables, List<Solution> solutions) {
    int turns = solutions.stream().mapToInt(each -> each.rates().turns()).max().orElseThrow();
    if (turns > 1) {
      ComplexMatrix page = solutions.get(0).precoder();
      int band = solutions.get(0).rates().subcarriers();
      double size = (double) page.rows() * page.columns() * band * turns * solutions.size();
      MatFiles.checkRoom(size, size);
      Matrix precoders =
          MatFiles.newMatrix(true, page.rows(), page.columns(), band, turns, solutions.size());
      double[] shares = new double[turns * solutions.size()];
      for (int index = 0; index < solutions.size(); index++) {
        Solution solution = solutions.get(index);
        for (int turn = 0; turn < solution.rates().turns(); turn++) {
          for (int c = 0; c < band; c++) {
            fill(precoders, solution.precoder(turn, c), (index * turns + turn) * band + c);
          }
          shares[index * turns + turn] = solution.timeShare(turn);
        }
      }
      variables.put("W_turns", precoders);
      variables.put("turn_share", real(turns, shares));
    }
  }
}

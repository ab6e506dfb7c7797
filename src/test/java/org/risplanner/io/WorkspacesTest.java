package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.Naive;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.cli.Run;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Link;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;

/** Channel files as researchers have them. The two stored files were written by h5py and NumPy. */
class WorkspacesTest {
  @TempDir Path folder;

  /**
   * Random, with a seed for each name. {@code conjugateTransposed} stores the same link the other
   * way round.
   */
  private static Matrix link(
      long seed, int rows, int columns, int realizations, boolean conjugateTransposed) {
    Random random = new Random(seed);
    Matrix matrix =
        Mat5.newComplex(
            conjugateTransposed
                ? new int[] {columns, rows, realizations}
                : new int[] {rows, columns, realizations},
            MatlabType.Double);
    for (int i = 0; i < rows * columns * realizations; i++) {
      int row = i % rows;
      int column = i / rows % columns;
      int[] at =
          conjugateTransposed
              ? new int[] {column, row, i / rows / columns}
              : new int[] {row, column, i / rows / columns};
      matrix.setDouble(at, random.nextGaussian());
      matrix.setImaginaryDouble(at, (conjugateTransposed ? -1 : 1) * random.nextGaussian());
    }
    return matrix;
  }

  private Run solve(Map<String, Array> variables, String... options) throws IOException {
    MatFile contents = Mat5.newMatFile();
    variables.forEach(contents::addArray);
    Path file = folder.resolve("work.mat");
    Files.deleteIfExists(file);
    Mat5.writeToFile(contents, file.toFile());
    return Run.of(Stream.concat(Stream.of("solve", file, "--json"), Stream.of(options)).toArray());
  }

  private static String[] powered(String... options) {
    return Stream.concat(Stream.of("--power-dbm", "30", "--noise-dbm", "40"), Stream.of(options))
        .toArray(String[]::new);
  }

  @Test
  void defaultNamesGiveTheClosedFormAndAskForThePowers() throws IOException {
    Matrix feed = link(1, 16, 1, 1, false);
    Matrix onward = link(2, 1, 16, 1, false);
    Map<String, Array> variables =
        Map.of(
            "G",
            feed,
            "Hr",
            onward,
            "Hd",
            Mat5.newScalar(-3),
            "n_ris",
            Mat5.newScalar(16),
            "mask",
            Mat5.newLogical(3, 3),
            "setup",
            Mat5.newStruct());
    double sum =
        3
            + IntStream.range(0, 16)
                .mapToDouble(
                    n ->
                        Math.hypot(feed.getDouble(n), feed.getImaginaryDouble(n))
                            * Math.hypot(onward.getDouble(n), onward.getImaginaryDouble(n)))
                .sum();
    Run run = solve(variables, powered());
    assertThat(run.json().get("sumRate").asDouble())
        .isCloseTo(Math.log(1 + sum * sum / 10) / Math.log(2), within(1e-5));
    assertThat(run.err())
        .contains(
            "Assumed --link bs_ris1=G --link ris1_users=Hr",
            "passed over",
            "n_ris",
            "mask",
            "setup");
    assertThat(solve(variables).err()).contains("--power-dbm and --noise-dbm");
  }

  @Test
  void everyLayoutOfTheSameChannelsGivesTheSameRates() throws IOException {
    Matrix feed = link(1, 12, 3, 5, false);
    JsonNode own =
        solve(
                Map.of(
                    "bs_ris1",
                    feed,
                    "ris1_users",
                    link(2, 2, 12, 5, false),
                    "bs_users",
                    link(3, 2, 3, 5, false)),
                powered())
            .json()
            .get("sumRates");
    assertThat(own).hasSize(5);
    assertThat(
            solve(
                    Map.of(
                        "G", feed, "H_r", link(2, 2, 12, 5, true), "H_d", link(3, 2, 3, 5, true)),
                    powered())
                .json()
                .get("sumRates"))
        .isEqualTo(own);
    assertThat(
            solve(
                    Map.of("H", feed, "G", link(2, 2, 12, 5, false), "D", link(3, 2, 3, 5, false)),
                    powered())
                .json()
                .get("sumRates"))
        .isEqualTo(own);
    Map<String, Array> others =
        Map.of("A", feed, "B", link(2, 2, 12, 5, true), "C", link(3, 2, 3, 5, false));
    assertThat(
            solve(
                    others,
                    powered(
                        "--link", "bs_ris1=A", "--link", "ris1_users=B'", "--link", "bs_users=C"))
                .json()
                .get("sumRates"))
        .isEqualTo(own);
    assertThat(
            solve(
                    others,
                    powered(
                        "--link", "bs_ris1=A", "--link", "ris1_users=B.'", "--link", "bs_users=C"))
                .json()
                .get("sumRates"))
        .isNotEqualTo(own);
    assertThat(solve(others, powered()).err()).contains("--link bs_ris1=", "B (12 × 2 × 5)");
  }

  @Test
  void aVectorInEachRealizationIsOneUser() throws IOException {
    assertThat(
            solve(
                    Map.of(
                        "G",
                        link(1, 12, 3, 5, false),
                        "Hr",
                        link(2, 12, 5, 1, false),
                        "Hd",
                        link(3, 3, 5, 1, false)),
                    powered())
                .err())
        .contains("3 antennas, 12 elements, 1 user", "5 realizations");
  }

  @Test
  void sizesThatLeaveItOpenGetAQuestion() throws IOException {
    Run run =
        solve(
            Map.of(
                "G",
                link(1, 12, 3, 1, false),
                "Hr",
                link(2, 3, 12, 1, false),
                "Hd",
                link(3, 3, 3, 1, false)),
            powered());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("leave open", "--link bs_users=Hd", "bs_users=Hd'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"v73.mat", "first.npz"})
  void otherContainersHoldTheSameNumbers(String name) throws Exception {
    Path file = Path.of(getClass().getResource("/files/" + name).toURI());
    ChannelSet set = ChannelFiles.read(file);
    Channels second = set.realization(1);
    assertThat(List.of(set.count(), second.antennas(), second.elements(0), second.users()))
        .containsExactly(2, 3, 4, 2);
    assertThat(Naive.link(second, Link.BASE_STATION, 0).getReal(1, 2)).isEqualTo(12 + 8 + 2);
    assertThat(Naive.link(second, Link.BASE_STATION, 0).getImag(1, 2)).isEqualTo(1);
    assertThat(Naive.link(second, 0, Link.USERS).getImag(0, 3)).isEqualTo(7);
    assertThat(second.noiseWatts()).isEqualTo(2);
    assertThat(set.notes().toString()).contains("note", "params");
    byte[] whole = Files.readAllBytes(file);
    Path cut = Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length / 2));
    assertThatThrownBy(() -> ChannelFiles.read(cut))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }
}

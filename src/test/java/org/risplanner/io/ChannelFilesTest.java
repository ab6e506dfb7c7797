package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.Naive;
import org.risplanner.RandomChannels;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.cli.Run;
import org.risplanner.plan.Examples;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;

class ChannelFilesTest {
  @TempDir Path folder;
  private final Map<String, Array> variables =
      new LinkedHashMap<>(
          Map.of(
              "bs_ris1",
              counting(5, 2),
              "ris1_users",
              counting(3, 5),
              "power_w",
              Mat5.newScalar(2),
              "noise_w",
              Mat5.newScalar(1e-3)));

  /** Real, in single precision, holding 1, 2, 3 and so on in column order. */
  private static Matrix counting(int... sizes) {
    Matrix matrix = Mat5.newMatrix(sizes, MatlabType.Single);
    IntStream.range(0, matrix.getNumElements()).forEach(i -> matrix.setDouble(i, i + 1));
    return matrix;
  }

  /** Compressed, as MATLAB saves. */
  private Path saved() throws IOException {
    MatFile contents = Mat5.newMatFile();
    variables.forEach(contents::addArray);
    Files.deleteIfExists(folder.resolve("mine.mat"));
    Mat5.writeToFile(contents, folder.resolve("mine.mat").toFile());
    return folder.resolve("mine.mat");
  }

  private static void assertRefused(Path file, String... words) {
    assertThatThrownBy(() -> ChannelFiles.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("mine.mat")
        .hasMessageContainingAll(words);
  }

  @Test
  void realSingleCompressedMatricesLoadReceiverByTransmitter() throws IOException {
    variables.put("ris1_users", counting(3, 5, 4));
    variables.put("weights", counting(3, 1));
    variables.put("comment", Mat5.newString("mine"));
    ChannelSet set = ChannelFiles.read(saved());
    Channels last = set.realization(3);
    assertThat(set.count()).isEqualTo(4);
    assertThat(Naive.link(last, Link.BASE_STATION, 0).getReal(3, 1)).isEqualTo(9);
    assertThat(Naive.link(last, 0, Link.USERS).getReal(2, 1)).isEqualTo(45 + 6);
    assertThat(last.weight(2)).isEqualTo(3);
    assertThat(set.notes()).singleElement().asString().contains("comment");
  }

  @ParameterizedTest
  @CsvSource({"5,1,1,5,1,1", "1,5,1,5,1,1", "5,1,5,1,1,1", "1,5,3,5,1,3", "5,2,5,1,2,1"})
  void vectorsLoadEitherWay(
      int feedRows, int feedColumns, int lastRows, int lastColumns, int antennas, int users)
      throws IOException {
    variables.put("bs_ris1", counting(feedRows, feedColumns));
    variables.put("ris1_users", counting(lastRows, lastColumns));
    Channels channels = ChannelFiles.read(saved()).realization(0);
    assertThat(List.of(channels.antennas(), channels.elements(0), channels.users()))
        .containsExactly(antennas, 5, users);
    assertThat(Naive.link(channels, Link.BASE_STATION, 0).getReal(3, 0)).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ris1_users | 5 3     | ris1_users is 5 × 3, which means 3 elements on surface 1, but bs_ris1 is 5 × 2
      ris1_user  | 3 5     | Did you mean "ris1_users"
      bs_user    | 3 2     | not a known link
      ris2_ris1  | 5 5     | does not run forward
      ris3_users | 3 4     | no gaps
      ris9_users | 3 4     | limit of 8 surfaces
      weights    | 1 4     | 4 users
      power_w    | 1 2     | one positive number
      bs_users   | 3 2 2 2 | third dimension
      bs_ris1    | 5 300   | from 1 to 256
      """)
  void aMistakeGetsItsCause(String name, String sizes, String cause) throws IOException {
    variables.put(
        name, counting(Arrays.stream(sizes.split(" ")).mapToInt(Integer::parseInt).toArray()));
    assertRefused(saved(), cause);
  }

  @Test
  void badNumbersAreLocated() throws IOException {
    ((Matrix) variables.get("bs_ris1")).setDouble(3, 1, Double.NaN);
    assertRefused(saved(), "bs_ris1(4, 2, 1) is NaN");
    variables.put("bs_ris1", counting(5, 2, 3));
    variables.put("noise_w", Mat5.newScalar(-110));
    assertRefused(saved(), "noise_w", "not in dBm");
    variables.put("ris1_users", counting(3, 5, 2));
    assertRefused(saved(), "has 2 realizations");
  }

  @Test
  void otherFormatsAndBrokenFilesGetTheirCure() throws IOException {
    Path file = saved();
    byte[] whole = Files.readAllBytes(file);
    assertRefused(Files.write(file, Arrays.copyOf(whole, whole.length - 9)), "truncated");
    assertRefused(
        Files.writeString(file, "# Created by Octave 7.3.0\n# name: bs_ris1\n"),
        "Octave's text format",
        "-v7");
    assertRefused(
        Files.writeString(file, "MATLAB 7.3 MAT-file, Platform: GLNXA64" + " ".repeat(600)),
        "damaged");
  }

  @Test
  void everyMutationLoadsOrIsRefusedCleanly() throws IOException {
    Path plain = folder.resolve("plain.mat");
    ChannelFiles.write(
        new ChannelSet(
            2, realization -> RandomChannels.of(realization, LinkSet.ALL, 0, 2, 2, 2), List.of()),
        plain);
    Random random = new Random(5);
    int refused = 0;
    for (byte[] whole : List.of(Files.readAllBytes(saved()), Files.readAllBytes(plain))) {
      for (int i = 0; i < 400; i++) {
        byte[] bytes = whole.clone();
        bytes[120 + random.nextInt(bytes.length - 120)] = (byte) random.nextInt();
        try {
          assertThat(ChannelFiles.read(Files.write(plain, bytes)).realization(0).users())
              .isPositive();
        } catch (InputException refusal) {
          refused++;
        }
      }
    }
    assertThat(refused).isBetween(200, 790);
  }

  @Test
  void exportedChannelsSolveLikeTheirPlanAndTheResultFileChecksOut() throws IOException {
    Path plan = folder.resolve("plan.json");
    PlanFiles.write(Examples.twoSurfaces().withLinks(LinkSet.ALL), plan);
    assertThat(
            Run.of("channels", plan, "--out", folder.resolve("c.mat"), "--realizations", 3)
                .status())
        .isZero();
    JsonNode fromFile =
        Run.of("solve", folder.resolve("c.mat"), "--json", "--out", folder.resolve("r.mat")).json();
    assertThat(fromFile.get("sumRates"))
        .isEqualTo(Run.of("solve", plan, "--json", "--realizations", 3).json().get("sumRates"));
    MatFile result = Mat5.readFromFile(folder.resolve("r.mat").toFile());
    assertThat(result.getMatrix("W").getDimensions()).containsExactly(10, 3, 3);
    ZMatrixRMaj precoder = new ZMatrixRMaj(10, 3);
    IntStream.range(0, 30)
        .forEach(
            i ->
                precoder.set(
                    i % 10,
                    i / 10,
                    result.getMatrix("W").getDouble(60 + i),
                    result.getMatrix("W").getImaginaryDouble(60 + i)));
    Channels last = ChannelFiles.read(folder.resolve("c.mat")).realization(2);
    ZMatrixRMaj heard =
        Naive.times(
            Naive.effective(
                last,
                l -> {
                  Matrix phi = result.getMatrix("phi" + (l + 1));
                  return IntStream.range(0, 25)
                      .mapToDouble(
                          n -> Math.atan2(phi.getImaginaryDouble(n, 2), phi.getDouble(n, 2)))
                      .toArray();
                }),
            precoder);
    assertThat(result.getMatrix("sinr").getDouble(0, 2))
        .isCloseTo(
            Naive.power(heard, 0, 0)
                / (Naive.power(heard, 0, 1) + Naive.power(heard, 0, 2) + last.noiseWatts()),
            withinPercentage(1e-4));
    assertThat(result.getMatrix("sum_rate").getDouble(2))
        .isEqualTo(fromFile.get("sumRates").get(2).doubleValue());
    assertThat(Run.of("solve", folder.resolve("c.mat"), "--out", folder.resolve("c.mat")).err())
        .contains("is the input file");
  }
}

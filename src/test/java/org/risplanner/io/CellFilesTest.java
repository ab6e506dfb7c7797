package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.channel.ChannelSet;
import org.risplanner.cli.Run;
import org.risplanner.io.channels.ChannelMapping;
import org.risplanner.io.channels.StationAntennas;
import org.risplanner.plan.InputException;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/** Channel files with several base stations. */
class CellFilesTest {
  @TempDir Path folder;

  /** Three users, five elements, and base stations of two antennas and of one. */
  private final Map<String, Array> variables =
      new LinkedHashMap<>(
          Map.of(
              "bs1_ris1", random(5, 2, 2),
              "bs2_ris1", random(5, 1, 2),
              "bs1_users", random(3, 2, 2),
              "ris1_users", random(3, 5, 2),
              "power_w", numbers("2 0.5", 1, 2),
              "noise_w", Mat5.newScalar(0.1),
              "serving", numbers("1 2 1", 3, 1)));

  private static Matrix random(int... sizes) {
    Random random = new Random(Arrays.hashCode(sizes));
    Matrix matrix = Mat5.newComplex(sizes);
    for (int i = 0; i < matrix.getNumElements(); i++) {
      matrix.setDouble(i, random.nextGaussian());
      matrix.setImaginaryDouble(i, random.nextGaussian());
    }
    return matrix;
  }

  /** In column order, repeated as needed. */
  private static Matrix numbers(String text, int... sizes) {
    String[] values = text.split(" ", -1);
    Matrix matrix = Mat5.newMatrix(sizes);
    IntStream.range(0, matrix.getNumElements())
        .forEach(i -> matrix.setDouble(i, Double.parseDouble(values[i % values.length])));
    return matrix;
  }

  private static int[] sizes(String text) {
    return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  private Path saved() throws IOException {
    MatFile contents = Mat5.newMatFile();
    variables.forEach(contents::addArray);
    Files.deleteIfExists(folder.resolve("mine.mat"));
    Mat5.writeToFile(contents, folder.resolve("mine.mat").toFile());
    return folder.resolve("mine.mat");
  }

  private static List<Double> watts(ChannelSet set) {
    return StationAntennas.of(set.realization(0)).stream()
        .map(StationAntennas::limitWatts)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "3 1, 1 2 1, 0 1 0",
    "1 3, 2 2 1, 1 1 0",
    "3 2, 1 1 1 2 1 2, 1 0 1",
    "2 3, 1 2 1 2 2 1, 1 1 0",
    "3 1 2, 1 1 1 1 2 2, 0 1 1"
  })
  void servingLoadsInEveryShape(String shape, String given, String second) throws IOException {
    variables.put("serving", numbers(given, sizes(shape)));
    assertThat(ChannelFiles.read(saved()).realization(1).cells().serving())
        .isEqualTo(Arrays.stream(sizes(second)).boxed().toList());
  }

  @Test
  void aPowerIsForEachBaseStationOrForAll() throws IOException {
    assertThat(watts(ChannelFiles.read(saved()))).containsExactly(2.0, 0.5);
    ChannelMapping oneWatt =
        new ChannelMapping(
            Map.of(), ChannelMapping.Axis.AUTO, OptionalDouble.of(30), OptionalDouble.empty());
    assertThat(watts(ChannelFiles.read(saved(), oneWatt))).containsExactly(1.0, 1.0);
    variables.put("power_w", Mat5.newScalar(3));
    assertThat(watts(ChannelFiles.read(saved()))).containsExactly(3.0, 3.0);
  }

  @Test
  void withoutServingTheStrongestServes() throws IOException {
    variables.remove("serving");
    // The first brings 2 W × 2 antennas × (1, 0.01, 1), and the second 0.5 W × 5 elements × (1, 1,
    // 4).
    variables.remove("bs1_ris1");
    variables.put("bs1_users", numbers("1 0.1 1", 3, 2));
    variables.put("bs2_ris1", numbers("1", 1, 5));
    variables.put("ris1_users", numbers("1 1 2", 3, 5));
    ChannelSet set = ChannelFiles.read(saved());
    assertThat(set.realization(0).cells().serving()).containsExactly(0, 1, 1);
    assertThat(set.notes()).singleElement().asString().contains("strongest", "1, 2, 2.");
  }

  @Test
  void oneBaseStationMayHaveANumberOrAnotherServing() throws IOException {
    variables.remove("bs2_ris1");
    variables.put("power_w", Mat5.newScalar(3));
    variables.put("serving", numbers("1", 1, 3));
    assertThat(ChannelFiles.read(saved()).realization(0).links()).hasSize(3);
    variables.put("bs_ris1", variables.remove("bs1_ris1"));
    variables.put("bs_users", variables.remove("bs1_users"));
    variables.put("serving", Mat5.newString("macro"));
    assertThat(ChannelFiles.read(saved()).notes())
        .singleElement()
        .asString()
        .contains("passed over: serving");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bs4_users  | 3 2 | 1     | No link leaves bs3
          bs3_users  | 0 0 | 1     | No link leaves bs3
          bs0_users  | 3 2 | 1     | Number the base stations from 1
          bs65_users | 3 2 | 1     | limit of 64 base stations
          bs_users   | 3 2 | 1     | bs_users has no number for its base station
          bs2_user   | 3 1 | 1     | Did you mean "bs2_users"
          BS2_users  | 3 1 | 1     | Did you mean "bs2_users"
          bs2_users  | 3 4 | 1     | bs2_users is 3 × 4, which means 4
          power_w    | 1 3 | 1     | power_w is 1 × 3, and the links are of 2 base stations
          power_w    | 2 1 | 1 -3  | power_w(2) is -3.0
          serving    | 1 4 | 1     | serving is 1 × 4, and the links have 3 users and 2 realizations
          serving    | 1 3 | 1 0 1 | serving(2) is 0
          serving    | 1 3 | 1 2 3 | serving(3) is 3, and the links are of 2 base stations
          serving    | 1 3 | 1.5   | serving(1) is 1.5
          serving    | 1 3 | NaN   | serving(1, 1, 1) is NaN
          """)
  void aMistakeGetsItsCause(String name, String shape, String values, String cause)
      throws IOException {
    variables.put(name, numbers(values, sizes(shape)));
    Path file = saved();
    assertThatThrownBy(() -> ChannelFiles.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"coordinated, 1", "joint, 3"})
  void aResultKeepsEachLimitAndCanBeHeld(String cooperation, int streamsOfSecond)
      throws IOException {
    Path result = folder.resolve("result.mat");
    JsonNode solved =
        Run.of(
                "solve",
                saved(),
                "--cooperation",
                cooperation,
                "--starts",
                1,
                "--out",
                result,
                "--json")
            .json();
    try (MatFile written = Mat5.readFromFile(result.toFile())) {
      Matrix precoder = written.getMatrix("W");
      assertThat(precoder.getDimensions()).containsExactly(3, 3, 2);
      double[] power =
          IntStream.range(0, 9)
              .mapToDouble(
                  i ->
                      Math.pow(
                          Math.hypot(precoder.getDouble(i), precoder.getImaginaryDouble(i)), 2))
              .toArray();
      double second = power[2] + power[5] + power[8];
      assertThat(second).isBetween(0.01, 0.5 + 1e-9);
      assertThat(Arrays.stream(power).sum() - second).isBetween(0.01, 2 + 1e-9);
      assertThat(IntStream.of(2, 5, 8).filter(i -> power[i] > 0)).hasSize(streamsOfSecond);
      assertThat(solved.at("/baseStations/1/powerUsedDbm").doubleValue())
          .isCloseTo(10 * Math.log10(1000 * second), within(1e-9));
      assertThat(written.getMatrix("serving").getInt(1)).isEqualTo(2);
    }
    assertThat(solved.at("/baseStations/0/users")).hasToString("[1,3]");
    JsonNode held =
        Run.of("solve", saved(), "--cooperation", cooperation, "--phases", result, "--json").json();
    assertThat(held.get("sumRate").doubleValue())
        .isCloseTo(solved.get("sumRate").doubleValue(), withinPercentage(1));
  }
}

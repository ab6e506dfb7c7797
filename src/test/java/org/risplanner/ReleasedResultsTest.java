package org.risplanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.risplanner.cli.Run;
import org.risplanner.io.PlanFiles;

/** What release 03b542e stored still opens whole, and gives the numbers that it gave then. */
@Tag("long")
class ReleasedResultsTest {
  private static final Path PLANS = Path.of("src/test/resources/plans");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  static Stream<Path> storedPlans() throws IOException {
    return Files.list(PLANS.resolve("03b542e"));
  }

  /**
   * Each key of the file is a command, and its value is what the release printed. Those in
   * corrected.json have changed with the rounding of discrete phases, users taking turns, and the
   * tracing of maps.
   */
  static Stream<Arguments> results() throws IOException {
    JsonNode corrected =
        JSON.readTree(Path.of("src/test/resources/results/corrected.json").toFile());
    return JSON
        .readTree(Path.of("src/test/resources/results/03b542e.json").toFile())
        .properties()
        .stream()
        .map(
            entry ->
                Arguments.of(
                    entry.getKey(),
                    corrected.has(entry.getKey())
                        ? corrected.get(entry.getKey())
                        : entry.getValue()));
  }

  @ParameterizedTest
  @MethodSource("storedPlans")
  void aStoredPlanIsSavedAgainWithNothingLost(Path file) throws IOException {
    assertThat(JSON.readTree(PlanFiles.print(PlanFiles.read(file))))
        .isEqualTo(JSON.readTree(file.toFile()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("results")
  void aCommandGivesTheReleasedNumbers(String command, JsonNode released) throws IOException {
    List<Object> words = new ArrayList<>(List.of(command.split(" ")));
    words.set(1, PLANS.resolve((String) words.get(1)));
    words.add("--json");
    if (command.startsWith("coverage")) {
      words.addAll(List.of("--out", folder.resolve("map.csv")));
    }
    assertHolds(Run.of(words.toArray()).json(), released, "");
  }

  private static void assertHolds(JsonNode now, JsonNode released, String place) {
    if (released.isNumber()) {
      assertThat(now.asDouble(Double.NaN))
          .as(place)
          .isCloseTo(
              released.asDouble(), within(1e-6 * Math.max(1, Math.abs(released.asDouble()))));
    } else if (released.isArray()) {
      assertThat(now).as(place).hasSameSizeAs(released);
      IntStream.range(0, released.size())
          .forEach(i -> assertHolds(now.get(i), released.get(i), place + "/" + i));
    } else if (released.isObject()) {
      released
          .properties()
          .forEach(
              entry ->
                  assertHolds(
                      now.path(entry.getKey()), entry.getValue(), place + "/" + entry.getKey()));
    } else {
      assertThat(now).as(place).isEqualTo(released);
    }
  }
}

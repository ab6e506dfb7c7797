package org.risplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Evaluator;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Sampling;

class CommandsTest {
  @TempDir Path folder;
  private Path plan;

  @BeforeEach
  void writeAnExample() throws IOException {
    plan =
        Files.writeString(folder.resolve("my plan.json"), Run.of("examples", "two-surfaces").out());
  }

  @Test
  void solvePrintsTheLibrarysNumbers() throws IOException {
    JsonNode json =
        Run.of("solve", plan, "--json", "--realizations", 5, "--seed", 9, "--starts", 2).json();
    Evaluation expected =
        Evaluator.evaluate(
            Examples.twoSurfaces()
                .withSampling(old -> new Sampling(9, 5))
                .withSolver(solver -> solver.withStarts(2)),
            1);
    assertThat(json.get("sumRate").doubleValue()).isEqualTo(expected.averages().sumRate().mean());
    assertThat(json.get("userRates").get(2).doubleValue())
        .isEqualTo(expected.averages().userRate(2));
    assertThat(json.get("userSinrDb")).hasSize(3);
    assertThat(json.get("trace")).hasSize(expected.first().solution().trace().length);
    assertThat(json.get("seconds").doubleValue()).isPositive();
  }

  @Test
  void optionsReachTheSolver() throws IOException {
    JsonNode json =
        Run.of(
                "solve",
                plan,
                "--json",
                "--solver",
                "fp",
                "--iterations",
                7,
                "--tolerance",
                0,
                "--realizations",
                1)
            .json();
    assertThat(json.get("solver").asText()).isEqualTo("fp");
    assertThat(json.get("trace")).hasSize(8);
    assertThat(Run.of("solve", plan, "--realizations", 2).out())
        .contains("Sum rate", "bit/s/Hz", "surface 1 > surface 2");
  }

  @ParameterizedTest
  @CsvSource({
    "--starts,0,from 1 to 1000",
    "--solver,best,must be one of dual",
    "--bits,9,from 1 to 8",
    "--threads,x,--threads",
    "--nope,1,--nope"
  })
  void badOptionsGiveStatusTwoAndOneLine(String option, String value, String message) {
    Run run = Run.of("solve", plan, option, value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aMissingFileIsNamed() {
    Run run = Run.of("solve", folder.resolve("gone.json"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("gone.json", "no such file");
  }

  @Test
  void withNoCommandTheWindowOpens() {
    assertThat(Run.of().opened()).isEqualTo(Examples.named("clinic"));
    assertThat(Run.of(plan).opened()).isEqualTo(Examples.twoSurfaces());
    assertThat(Run.of("slove").err()).contains("neither a command nor a file");
    assertThat(Run.of("examples").out().lines())
        .hasSize(Examples.names().size() + BuiltInLessons.NAMES.size());
  }
}

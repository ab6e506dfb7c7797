package org.risplanner.beamforming.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.risplanner.Child;
import org.risplanner.Main;
import org.risplanner.RandomChannels;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Solver;
import org.risplanner.beamforming.Solvers;
import org.risplanner.cli.Run;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Control;
import org.risplanner.plan.Examples;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/**
 * The shipped example, built and installed as the manual says, and what a plug-in may get wrong.
 */
class PluginTest {
  @TempDir static Path folder;

  @BeforeAll
  static void buildTheExample() {
    String example = "examples/solver-plugin";
    String classes = folder.resolve("classes").toString();
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    classes,
                    example + "/example/ConditionalMeanSolver.java"))
        .isZero();
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "cf",
                    folder.resolve("mean.jar").toString(),
                    "-C",
                    classes,
                    ".",
                    "-C",
                    example,
                    "META-INF"))
        .isZero();
  }

  private static Run installed(Object... arguments) throws Exception {
    ProcessBuilder child =
        Child.of(List.of("-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8"), Main.class, arguments)
            .redirectError(folder.resolve("err").toFile());
    child.environment().put(Solvers.VARIABLE, folder.resolve("mean.jar").toString());
    Process process = child.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), out, Files.readString(folder.resolve("err")), null);
  }

  private static Path saved(Plan plan) {
    PlanFiles.write(plan, folder.resolve("plan.json"));
    return folder.resolve("plan.json");
  }

  @Test
  void theExampleDoesTheWholeJobUnderFixedControlAcrossABand() throws Exception {
    Path plan =
        saved(
            Examples.named("line-of-sight")
                .withLayout(layout -> Allocation.setTotal(layout, 16))
                .withRadio(
                    radio -> radio.withBandwidthHz(2e7).withSubcarriers(3).withRicianFactor(30))
                .withSolver(solver -> solver.withControl(Control.FIXED))
                .withSampling(sampling -> sampling.withRealizations(4)));
    JsonNode result = installed("solve", plan, "--solver", "mean", "--json").json();
    assertThat(result.get("solver").asText()).isEqualTo("mean");
    assertThat(result.get("solvedBy").asText()).isEqualTo("mean, with the precoder from dual");
    assertThat(result.get("sumRate").asDouble())
        .isBetween(
            Run.of("solve", plan, "--solver", "random", "--json").json().get("sumRate").asDouble()
                + 1,
            Run.of("solve", plan, "--json").json().get("sumRate").asDouble() - 0.05);
    assertThat(installed("solve", plan, "--solver", "mean", "--objective", "maxMin").err())
        .contains("The solver mean maximises only the sum rate.");
  }

  @Test
  void aPlanOpensWholeWithoutItsPlugin() {
    Plan plan = Examples.twoSurfaces().withSolver(solver -> solver.withPlugin("mean"));
    assertThat(PlanFiles.read(saved(plan))).isEqualTo(plan);
    assertThat(Run.of("solve", saved(plan)).err())
        .contains("The solver mean is not installed", Solvers.VARIABLE);
    assertThat(Run.of("solve", saved(plan), "--solver", "dual", "--realizations", 1).status())
        .isZero();
  }

  static Stream<Arguments> mistakes() {
    ComplexMatrix strong = ComplexMatrix.identity(2);
    strong.scale(3);
    return Stream.of(
        mistake(() -> Configuration.of(new double[3]), "3 phases for the 4 elements of surface 1"),
        mistake(() -> Configuration.of(), "phases for L = 0"),
        mistake(() -> Configuration.of(new double[] {0, 0, 0, Double.NaN}), "no finite number"),
        mistake(
            () -> Configuration.of(new double[] {0, 0, 0, 1}),
            "1-bit elements of surface 1 cannot take"),
        mistake(
            () -> Configuration.of(new double[4]).withPrecoders(List.of(strong)),
            "18.0 W, and the limit is 2.0 W"),
        mistake(
            () -> Configuration.of(new double[4]).withPrecoders(List.of(ComplexMatrix.identity(1))),
            "1 × 1, and it must be 2 × 2"),
        mistake(() -> null, "returned null"),
        mistake(() -> List.<Configuration>of().get(0), "failed: java.lang."));
  }

  private static Arguments mistake(Supplier<Configuration> result, String words) {
    return Arguments.of(result, words);
  }

  @Test
  void aPluginMustLeaveTheChannelsAsTheyAre() {
    Solver plugin =
        new Solver() {
          @Override
          public String key() {
            return "mine";
          }

          @Override
          public Configuration solve(Problem problem, Task task) {
            problem.channels().link(0, Link.USERS).conjugate();
            return Configuration.of(new double[4]);
          }
        };
    Problem problem =
        Problem.of(RandomChannels.of(1, LinkSet.ALL, 10, 2, 2, 4), SolverSettings.DEFAULT, 1, 0);
    assertThatThrownBy(() -> new CheckedSolver(plugin).solve(problem, Task.on(1)))
        .hasMessageContaining("changed a link's matrix");
    assertThatThrownBy(() -> new CheckedSolver(plugin).solveCodebook(problem, Task.on(1)))
        .hasMessageContaining("must implement solveCodebook");
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsReportedUnderThePluginsName(Supplier<Configuration> result, String words) {
    Solver plugin =
        new Solver() {
          @Override
          public String key() {
            return "mine";
          }

          @Override
          public Configuration solve(Problem problem, Task task) {
            return result.get();
          }
        };
    Problem problem =
        Problem.of(
            RandomChannels.builder(1, LinkSet.ALL, 10, 2, 2, 4).phaseBits(0, 1).build(),
            SolverSettings.DEFAULT,
            1,
            0);
    assertThatThrownBy(() -> new CheckedSolver(plugin).solve(problem, Task.on(1)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("The solver mine ")
        .hasMessageContaining(words);
  }
}

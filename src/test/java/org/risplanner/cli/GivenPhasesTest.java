package org.risplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.Naive;
import org.risplanner.analysis.Evaluator;
import org.risplanner.beamforming.Rates;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.phases.PhaseFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Control;
import org.risplanner.plan.Edits;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Examples;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;

/** Phases from a result file or an export folder are scored as they are, in every view. */
class GivenPhasesTest {
  private static final Plan SMALL =
      Examples.alongTheAxis("", 6, 1, 9)
          .withSampling(sampling -> sampling.withRealizations(3))
          .withSolver(solver -> solver.withStarts(2).withIterations(60));

  @TempDir Path folder;

  private Path saved(Plan plan) {
    PlanFiles.write(plan, folder.resolve("plan.json"));
    return folder.resolve("plan.json");
  }

  private static double rate(Object... arguments) throws IOException {
    return Run.of(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray())
        .json()
        .get("sumRate")
        .asDouble();
  }

  private Plan held(Plan plan, String name, String table) throws IOException {
    return PhaseFiles.applyTo(plan, Files.writeString(folder.resolve(name), table), note -> {});
  }

  @ParameterizedTest
  @CsvSource({"FIXED,0", "FIXED,2", "CODEBOOK,1"})
  void whatWasExportedGivesTheRateThatWasPromised(Control control, int bits) throws IOException {
    Plan plan =
        SMALL
            .withSolver(
                solver ->
                    solver.withControl(control).withCodebookSize(2).withStarts(1).withIterations(8))
            .withLayout(layout -> Edits.setBits(layout, bits));
    Path file =
        saved(
            bits == 2
                ? plan.withLayout(
                    layout ->
                        layout.withSurface(
                            0,
                            surface ->
                                surface.withHardware(
                                    surface
                                        .hardware()
                                        .withElement(
                                            new ElementResponse.StateTable(
                                                Stream.of(-20, -1, -2, 0)
                                                    .map(
                                                        db ->
                                                            List.of(
                                                                new ElementResponse.Sample(
                                                                    1e9, db, 7.0 * db)))
                                                    .toList())))))
                : plan);
    Run.of("export", file, "--out", folder.resolve("out"));
    double promised = rate("solve", file);
    assertThat(rate("solve", file, "--phases", folder.resolve("out")))
        .isCloseTo(promised, within(1e-4));
    assertThat(rate("solve", file, "--phases", folder.resolve("out/results.mat")))
        .isCloseTo(promised, within(1e-4));
  }

  @Test
  void aResultHoldsEachRealizationsOwnPhases() throws IOException {
    Path channels = folder.resolve("channels.mat");
    Path result = folder.resolve("result.mat");
    Run.of("channels", saved(SMALL), "--out", channels);
    double solved = rate("solve", channels, "--realizations", 2, "--out", result);
    assertThat(rate("solve", channels, "--phases", result)).isCloseTo(solved, within(1e-3));
    JsonNode scored = Run.of("solve", saved(SMALL), "--phases", result, "--json").json();
    assertThat(scored.get("sumRate").asDouble()).isCloseTo(solved, within(1e-3));
    assertThat(scored.get("solvedBy").asText())
        .isEqualTo("holding the phases of result.mat, with the precoder from dual");
    assertThat(Run.of("solve", saved(SMALL), "--phases", result, "--realizations", 3).err())
        .contains("phases for 2 realizations, and there are 3");
    assertThat(Run.of("solve", saved(SMALL), "--phases", result, "--bits", 1).err())
        .contains("surface 1 cannot take phi1 as it is");
    assertThat(Run.of("solve", saved(SMALL), "--phases", result, "--solver", "fp").err())
        .contains("--phases takes the place of --solver");
    assertThat(Run.of("solve", saved(Examples.twoSurfaces()), "--phases", result).err())
        .contains("phi1 (6 × 2) must have a row for each of the 25 elements");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10,200.5\n-40,90\n",
        "\uFEFFsep=;\r\n10;200,5;\r\n;;\r\n−40;\"90\";\r\n",
        "10\n200.5\n320\n90"
      })
  void oneUserGetsWhatThePlainFormulaGives(String table) throws IOException {
    Plan plan =
        Examples.named("line-of-sight").withLayout(layout -> Allocation.setTotal(layout, 4));
    Channels channels = new ChannelGenerator().channels(plan, 0);
    ZMatrixRMaj h =
        Naive.effective(
            channels, l -> DoubleStream.of(10, 200.5, -40, 90).map(Math::toRadians).toArray());
    double power =
        IntStream.range(0, channels.antennas()).mapToDouble(m -> Naive.power(h, 0, m)).sum();
    assertThat(Evaluator.evaluate(held(plan, "mine.csv", table), 1).averages().sumRate().mean())
        .isCloseTo(
            Rates.fromSinr(power * channels.powerWatts() / channels.noiseWatts()), within(1e-9));
  }

  @Test
  void thePlanKeepsThemThroughADragASaveAndAReport() throws IOException {
    Plan plan =
        held(
            Examples.alongTheAxis("", 4, 1).withSampling(sampling -> sampling.withRealizations(2)),
            "mine.csv",
            "0,90\n180,270");
    assertThat(PlanFiles.parse(PlanFiles.print(plan))).isEqualTo(plan);
    assertThat(
            Evaluator.evaluate(
                    plan.withLayout(
                        layout -> Edits.move(layout, Item.surface(0), new Vec3(2, 0, 3))),
                    1)
                .first()
                .solution()
                .phases(0))
        .containsExactly(0, Math.PI / 2, Math.PI, 1.5 * Math.PI);
    assertThat(plan.withLayout(layout -> Allocation.setTotal(layout, 9)).solver().phases())
        .isNull();
    Path report = folder.resolve("report.html");
    Run.of(
        "report",
        saved(plan.withoutGivenPhases()),
        "--phases",
        folder.resolve("mine.csv"),
        "--out",
        report);
    assertThat(report)
        .content(StandardCharsets.UTF_8)
        .contains(
            "the phases of mine.csv",
            String.format(
                Locale.ROOT, "%.1f", Evaluator.evaluate(plan, 1).averages().sumRate().mean()));
    assertThat(PlanFiles.read(report)).isEqualTo(plan);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mine.csv|1,2,3|3 numbers in 3 columns, and surface 1 has 4 elements",
        "mine.csv|a,b,c,d|Row 1 has \"a\"",
        "surface-1-states.csv|0,1,1,0|has continuous phases",
        "surface-2-degrees.csv|0,1,1,0|phases for surface 2, and there is only one surface",
        "mine.json|{}|Phases come from a result file"
      })
  void whatDoesNotFitIsRefused(String name, String table, String words) {
    assertThatThrownBy(() -> held(Examples.alongTheAxis("", 4, 1), name, table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name)
        .hasMessageContaining(words);
  }
}

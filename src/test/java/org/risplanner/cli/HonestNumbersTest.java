package org.risplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.Buildings;
import org.risplanner.ReleasedPlans;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Evaluator;
import org.risplanner.beamforming.Rates;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;

/** Fair baselines, warnings and sizes, as the commands give them. */
class HonestNumbersTest {
  @TempDir Path folder;

  /** User 1 is 3 m from the base station, and user 2 is behind a wall, in sight of the panel. */
  private static Plan shadowed(Objective objective) {
    return Buildings.of(28, Buildings.walls(Material.CONCRETE, 3, 6, -3, 6, 3))
        .withModel(Model.SITE)
        .withSolver(solver -> solver.withObjective(objective))
        .withRadio(radio -> radio.withNoiseDbm(-85))
        .withLayout(
            layout ->
                layout
                    .withBaseStation(new BaseStation(new Vec3(0, 0, 2), 2, 30, 0, 0))
                    .withUsers(
                        List.of(
                            new User(new Vec3(3, 0, 2), 1, 0), new User(new Vec3(11, 0, 2), 1, 0)))
                    .withSurfaces(
                        List.of(
                            new Surface(
                                new Vec3(6, 6, 2),
                                Grid.of(12, 12),
                                Hardware.IDEAL,
                                Mounting.FREE.turned(-90, 0)))));
  }

  private Path saved(Plan plan) {
    PlanFiles.write(plan, folder.resolve("plan.json"));
    return folder.resolve("plan.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAX_MIN", "PROPORTIONAL"})
  void aUserOutOfReachDoesNotHoldTheOtherDown(Objective objective) throws IOException {
    Plan plan = shadowed(objective);
    Path file = saved(plan);
    double alone =
        Rates.fromSinr(
            2
                * Math.pow(plan.radio().wavelength() / (4 * Math.PI * 3), 2)
                / Decibels.dbmToWatts(-85));
    JsonNode rows = Run.of("compare", file, "--json").json().get("alternatives");
    assertThat(rows.at("/1/sumRate").asDouble()).isCloseTo(alone, within(1e-3));
    assertThat(rows.findValuesAsText("usersServed")).containsExactly("2", "1", "2", "2", "1", "2");
    assertThat(Run.of("budget", file).out())
        .contains(AdviceText.objective(objective), "2 of 2 with the surfaces, 1 of 2 without");
    assertThat(Evaluator.evaluate(plan.withoutSurfaces().orElseThrow(), 1).first().warnings())
        .anyMatch(warning -> warning.startsWith("User 2 is out of reach"));
  }

  @ParameterizedTest
  @CsvSource({"-9.8, 0", "-10.2, 1"})
  void reachIsJudgedWithTheSurfaceAimed(double bestSnrDb, int leftOut) {
    Plan plan = shadowed(Objective.MAX_MIN);
    double best =
        Evaluator.evaluate(
                plan.withLayout(layout -> layout.withUsers(layout.users().subList(1, 2))), 1)
            .averages()
            .userSinrDb(0);
    assertThat(
            Evaluator.evaluate(
                    plan.withRadio(radio -> radio.withNoiseDbm(-85 + best - bestSnrDb)), 1)
                .first()
                .solution()
                .rates()
                .outOfReach())
        .hasSize(leftOut);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve --json",
        "budget --json",
        "compare --json",
        "optimize --json",
        "size --rate 0.1 --json",
        "paths --json",
        "coverage --cells 8 --out @m.csv --json",
        "sweep --vary powerDbm=0:1:1 --out @s",
        "channels --out @c.mat",
        "export --out @e",
        "report --out @r.html"
      })
  void everyCommandWarns(String command) throws IOException {
    Plan plan =
        shadowed(Objective.SUM_RATE)
            .withLayout(
                layout ->
                    layout
                        .withSurface(
                            0,
                            old ->
                                old.withGrid(Grid.of(2, 2))
                                    .withMounting(Mounting.FREE.turned(90, 0)))
                        .withUsers(layout.users().subList(0, 1)));
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of(command.split(" ")).map(word -> word.replace("@", folder + "/")),
                    Stream.of(saved(plan)))
                .toArray());
    assertThat(run.err()).containsOnlyOnce("warning: Surface 1 faces away from everything");
    if (command.contains("--json")) {
      assertThat(run.json().get("warnings").toString()).contains("faces away");
    }
  }

  @Test
  void morePowerThanWasSentIsPointedOut() {
    Plan near =
        shadowed(Objective.SUM_RATE)
            .withLayout(
                layout ->
                    layout
                        .withWalls(List.of())
                        .withBaseStation(new BaseStation(new Vec3(5.5, 5, 2), 1, 0, 30, 0))
                        .withUsers(List.of(new User(new Vec3(6.5, 5, 2), 1, 31))));
    Evaluation result = Evaluator.evaluate(near, 1);
    assertThat(result.averages().userSinrDb(0) - 85).isPositive();
    assertThat(result.first().warnings())
        .anyMatch(warning -> warning.contains("more power than is sent"));
    assertThat(
            Run.of(
                    "coverage",
                    saved(near),
                    "--mode",
                    "power",
                    "--cells",
                    20,
                    "--out",
                    folder.resolve("m.csv"))
                .err())
        .contains("the map shows");
    assertThat(
            Evaluator.evaluate(near.withBaseStation(station -> station.withGainDbi(10)), 1)
                .first()
                .warnings())
        .isEmpty();
  }

  @Test
  void aPlanWithNoSurfacesIsSizedToTheLeastThatWillDo() throws IOException {
    Plan bare =
        ReleasedPlans.named("l-corridor")
            .withRadio(radio -> radio.withRicianFactor(Double.POSITIVE_INFINITY))
            .withLayout(
                layout ->
                    layout
                        .withSurfaces(List.of())
                        .withUsers(List.of(User.at(new Vec3(14.5, 11, 1.2))))
                        .withClusters(List.of()));
    JsonNode found =
        Run.of("size", saved(bare), "--rate", 3, "--json", "--out", folder.resolve("sized.json"))
            .json();
    Plan sized = PlanFiles.read(folder.resolve("sized.json"));
    assertThat(found.get("panels").asInt()).isOne();
    assertThat(Evaluator.evaluate(sized, 1).averages().userRate(0)).isGreaterThanOrEqualTo(3);
    Grid grid = sized.layout().surfaces().get(0).grid();
    assertThat(grid.elements()).isEqualTo(grid.columns() * grid.rows());
    assertThat(
            Evaluator.evaluate(
                    sized.withLayout(
                        layout -> Allocation.setTotal(layout, grid.elements() - grid.rows())),
                    1)
                .averages()
                .userRate(0))
        .isLessThan(3);
  }

  @Test
  void theChangeFromPinnedIsTheDifferenceOfTheHeadlines() {
    Plan plan = Examples.twoSurfaces();
    Averages few =
        Evaluator.evaluate(plan.withSampling(sampling -> sampling.withRealizations(3)), 1)
            .averages();
    Averages many =
        Evaluator.evaluate(plan.withSampling(sampling -> sampling.withRealizations(30)), 2)
            .averages();
    assertThat(few.changeFrom(many).mean())
        .isEqualTo(few.sumRate().mean() - many.sumRate().mean())
        .isNotZero();
    assertThat(few.changeFrom(many).halfWidth().orElseThrow())
        .isStrictlyBetween(0.0, few.sumRate().halfWidth().orElseThrow());
    assertThat(few.pairedChangeFrom(many).mean()).isZero();
  }

  @Test
  void aValueMayBeginWithADashAndALostOutputFails() {
    assertThat(
            Run.of(
                    "report",
                    "missing.json",
                    "--notes",
                    "-high risk",
                    "--title",
                    "-h",
                    "--out",
                    folder.resolve("r.pdf"))
                .err())
        .contains("missing.json");
    assertThat(Run.of("solve", "missing.json", "--out", "--json").err())
        .contains("--out needs a name");
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(
            Commands.run(
                new String[] {"examples"}, closed, new PrintWriter(err), (plan, file) -> {}))
        .isOne();
    assertThat(err.toString()).contains("could not be written");
  }
}

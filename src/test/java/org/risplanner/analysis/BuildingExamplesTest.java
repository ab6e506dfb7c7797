package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.Buildings;
import org.risplanner.ReleasedPlans;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.measurement.PathGainPrediction;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Examples;
import org.risplanner.plan.LevelSlab;
import org.risplanner.plan.Material;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.User;
import org.risplanner.task.Task;

/** What the examples' notes claim, the maps against the solver, and stored plans' old numbers. */
@Tag("long")
class BuildingExamplesTest {
  private static Plan brief(String name) {
    return Buildings.idealised(Examples.named(name))
        .withSampling(sampling -> sampling.withRealizations(8))
        .withSolver(solver -> solver.withStarts(2));
  }

  private static double rate(Plan plan) {
    return Evaluator.evaluate(plan, 2).averages().sumRate().mean();
  }

  @ParameterizedTest
  @CsvSource({
    "office, 1.04, 1.1",
    "l-corridor, 3.3, 4.7",
    "warehouse, 1.15, 1.28",
    "street-corner, 1, 1.05"
  })
  void theSurfacesGainWhatTheNotesSay(String name, double least, double most) {
    Plan plan = brief(name);
    Evaluation result = Evaluator.evaluate(plan, 2);
    // An example takes the whole band for the carrier only where that does no harm.
    assertThat(result.first().warnings())
        .hasSize(Examples.named(name).radio().subcarriers() > 1 ? 1 : 0)
        .allMatch(warning -> warning.startsWith("One subcarrier"));
    assertThat(result.averages().sumRate().mean() / rate(plan.withoutSurfaces().orElseThrow()))
        .isBetween(least, most);
  }

  @Test
  void inTheZCorridorTwoSurfacesBeatNoneAndTheBestSingleOne() {
    Plan plan =
        Examples.named("z-corridor")
            .withSampling(sampling -> sampling.withRealizations(6))
            .withRadio(radio -> radio.withSubcarriers(4));
    assertThat(Evaluator.evaluate(plan, 2).first().warnings()).isEmpty();
    assertThat(rate(brief("z-corridor"))).isGreaterThan(6);
    PlanComparison found = PlanComparison.of(plan, Task.on(2));
    assertThat(found.entry(PlanComparison.Role.PRESENT).orElseThrow().sumRate().mean())
        .isGreaterThan(2);
    assertThat(found.entry(PlanComparison.Role.BEST_SINGLE).orElseThrow().sumRate().mean())
        .isLessThan(0.3);
    assertThat(found.entry(PlanComparison.Role.NO_SURFACES).orElseThrow().sumRate().mean())
        .isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "office, 25.792402887902192",
    "l-corridor, 6.630329285116809",
    "z-corridor, 6.2485550058929915",
    "warehouse, 12.66863600635382",
    // The release gave 7.69035, with discrete phases short of the optimum.
    "street-corner, 7.69079368064366"
  })
  void aStoredSitePlanGivesTheFirstReleasesRateAndAWarning(String name, double released) {
    Evaluation result = Evaluator.evaluate(ReleasedPlans.named(name), 2);
    assertThat(result.averages().sumRate().mean()).isCloseTo(released, within(1e-6));
    assertThat(result.first().warnings()).singleElement().asString().contains("leaves reflections");
  }

  @ParameterizedTest
  @CsvSource({"14.5, 11", "8, 1", "14, 5"})
  void theSnrMapAgreesWithTheSolver(double x, double y) {
    Vec3 spot = new Vec3(x, y, 1.2);
    Plan plan =
        brief("l-corridor")
            .withSampling(sampling -> sampling.withRealizations(100))
            .withSolver(solver -> solver.withStarts(1))
            .withLayout(layout -> layout.withUsers(List.of(User.at(spot))).withClusters(List.of()));
    assertThat(Coverage.ofSnr(plan).at(spot))
        .isCloseTo(Evaluator.evaluate(plan, 2).averages().userSinrDb(0), within(1.0));
  }

  @Test
  void theMapsShowWhatReflectionsBringRoundACorner() {
    Vec3 spot = new Vec3(14.5, 11, 1.2);
    Plan plan = brief("l-corridor").withBaseStation(station -> station.withAntennas(1));
    Plan bare = plan.withoutSurfaces().orElseThrow();
    double dbm =
        24
            + 2 * Radio.DIPOLE_DBI
            + Buildings.gainDb(bare, bare.layout().baseStation().position(), spot);
    assertThat(
            Coverage.of(
                    bare,
                    CoverageQuantity.POWER,
                    () -> Evaluator.evaluate(bare, 1).first().solution())
                .at(spot))
        .isCloseTo(dbm, within(0.5));
    assertThat(Coverage.ofSnr(bare).at(spot)).isCloseTo(dbm - bare.radio().noiseDbm(), within(0.5));
    assertThat(Coverage.of(plan, CoverageQuantity.GAIN, () -> null).at(spot))
        .isCloseTo(Coverage.ofSnr(plan).at(spot) - (dbm - bare.radio().noiseDbm()), within(0.5));
  }

  @Test
  void aMetalBoxStopsAtTheBudgetWithAWarning() {
    Plan box =
        Buildings.of(5, Buildings.walls(Material.METAL, 3, 0, 0, 5, 0, 5.2, 4, 0, 4.1, 0, 0))
            .withEnvironment(
                old ->
                    old.withFloor(LevelSlab.of(0, Material.METAL.radioMaterial()))
                        .withCeiling(LevelSlab.of(3, Material.METAL.radioMaterial())));
    assertThat(PathGainPrediction.paths(box, new Vec3(1, 1, 1), new Vec3(4, 3, 2)).warnings())
        .singleElement()
        .asString()
        .contains("more weak reflections than can be traced", "give it a clutter loss");
  }

  @Test
  void betweenTwoCellsThePanelMakesTheWingPassAndPowerDoesNot() {
    Plan plan = Examples.named("two-cells");
    Function<Plan, ZoneCheck> zones =
        each -> Simulation.of(each, Fidelity.of(each).draft(12)).zones(Task.on(2));
    assertThat(zones.apply(plan).passes()).isTrue();
    Plan loud =
        plan.withoutSurfaces()
            .orElseThrow()
            .withLayout(
                layout ->
                    layout.withBaseStations(
                        layout.baseStations().stream()
                            .map(station -> station.withPowerDbm(60))
                            .toList()));
    assertThat(zones.apply(loud).share()).isZero();
  }
}

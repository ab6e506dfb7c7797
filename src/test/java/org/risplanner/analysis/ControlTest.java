package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.Naive;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelSet;
import org.risplanner.io.exchange.DeploymentExport;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Control;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Method;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.User;
import org.risplanner.task.Task;

/** Fixed and codebook control. */
class ControlTest {
  private static final Plan SMALL =
      Examples.alongTheAxis("", 8, 1, 9)
          .withSampling(sampling -> sampling.withRealizations(4))
          .withSolver(solver -> solver.withStarts(1));

  private static List<Solution> solutions(Simulation run, int threads) {
    List<Solution> all = new ArrayList<>();
    run.solve(Task.on(threads), all::add);
    return all;
  }

  private static double rate(Plan plan, Control control) {
    return Evaluator.evaluate(plan.withSolver(solver -> solver.withControl(control)), 2)
        .averages()
        .sumRate()
        .mean();
  }

  @ParameterizedTest
  @CsvSource({"SUM_RATE,0", "PROPORTIONAL,2", "MAX_MIN,1"})
  void everyRealizationHasTheSamePhasesAndTrueRates(Objective objective, int bits) {
    Plan plan =
        SMALL
            .withSolver(solver -> solver.withObjective(objective).withControl(Control.FIXED))
            .withLayout(layout -> Edits.setBits(layout, bits));
    ChannelSet set = ChannelSet.of(plan);
    List<Solution> fromFile = new ArrayList<>();
    MonteCarloRun.of(set, new PhaseControl(plan.solver(), 1, 0), Task.on(2))
        .solve(Task.on(2), fromFile::add, soFar -> {});
    for (List<Solution> all : List.of(solutions(Simulation.of(plan), 2), fromFile)) {
      for (int r = 0; r < 4; r++) {
        assertThat(all.get(r).phases(1)).isEqualTo(all.get(0).phases(1));
        assertThat(all.get(r).rates().sumRate())
            .isCloseTo(Naive.sumRate(set.realization(r), all.get(r)), within(1e-6));
      }
      assertThat(
              Arrays.stream(all.get(0).phases(0))
                  .allMatch(phase -> Math.abs(Math.sin(phase * (1 << bits) / 2)) < 1e-9))
          .isEqualTo(bits > 0);
    }
  }

  /**
   * Under Rayleigh fading no setting is better than another, except on the realizations that it was
   * fitted to.
   */
  @Test
  void aPlanIsNotScoredOnItsTrainingRealizations() {
    Plan plan =
        Examples.alongTheAxis("", 1024, 1)
            .withBaseStation(station -> station.withAntennas(1))
            .withLayout(
                layout ->
                    layout.withUsers(List.of(User.at(new Vec3(8, 0, 0)))).withClusters(List.of()))
            .withRadio(radio -> radio.withRicianFactor(0))
            .withSampling(sampling -> sampling.withRealizations(200))
            .withSolver(solver -> solver.withStarts(1).withControl(Control.FIXED));
    double random =
        rate(plan.withSolver(solver -> solver.withMethod(Method.RANDOM)), Control.PER_DRAW);
    List<Solution> scored = solutions(Simulation.of(plan), 2);
    double[] training = scored.get(0).trace();
    assertThat(scored.stream().mapToDouble(each -> each.rates().sumRate()).average().orElseThrow())
        .isCloseTo(random, within(0.5));
    assertThat(training[training.length - 1]).isGreaterThan(random + 1.5);
  }

  @Test
  void aCodebookLiesBetweenTheOtherTwo() {
    Plan plan =
        BuiltInLessons.named("fixed-control")
            .withSampling(sampling -> sampling.withRealizations(40));
    assertThat(rate(plan, Control.CODEBOOK))
        .isBetween(rate(plan, Control.FIXED) + 0.5, rate(plan, Control.PER_DRAW) - 0.5);
  }

  @Test
  void withNothingRandomFixedControlCostsNothing() {
    Plan plan =
        Examples.named("line-of-sight").withSampling(sampling -> sampling.withRealizations(3));
    List<Solution> all =
        solutions(Simulation.of(plan.withSolver(solver -> solver.withControl(Control.FIXED))), 1);
    assertThat(all.get(2).phases(0)).isEqualTo(all.get(0).phases(0));
    assertThat(all.get(2).rates().sumRate()).isCloseTo(rate(plan, Control.PER_DRAW), within(1e-4));
  }

  @Test
  void theExportHoldsEachStoredSetting(@TempDir Path folder) {
    Plan plan =
        BuiltInLessons.named("fixed-control")
            .withSampling(sampling -> sampling.withRealizations(30))
            .withSolver(solver -> solver.withControl(Control.CODEBOOK).withCodebookSize(3));
    assertThat(DeploymentExport.write(plan, solutions(Simulation.of(plan), 2), folder))
        .map(file -> file.getFileName().toString())
        .filteredOn(name -> name.contains("degrees"))
        .containsExactly(
            "setting-1-surface-1-degrees.csv",
            "setting-2-surface-1-degrees.csv",
            "setting-3-surface-1-degrees.csv");
  }

  @Test
  void algorithmOneRefusesWhatItCannotDo() {
    assertThatThrownBy(() -> SolverSettings.of(Method.FP).withControl(Control.FIXED))
        .hasMessageContaining("needs the solver dual");
    assertThatThrownBy(() -> Radio.DEFAULT.withSubcarriers(4))
        .hasMessageContaining("needs a bandwidth");
  }
}

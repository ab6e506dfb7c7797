package org.risplanner.beamforming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.risplanner.Naive;
import org.risplanner.RandomChannels;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/** What must hold of every method. */
@ParameterizedClass
@EnumSource(Method.class)
class EverySolverTest {
  private final Method method;

  EverySolverTest(Method method) {
    this.method = method;
  }

  private SolverSettings settings() {
    return SolverSettings.of(method).withIterations(method == Method.SDR ? 10 : 60);
  }

  /** Solves, and checks the solution against the plain formulas. */
  private Solution solve(Channels channels) {
    Solution solution = Beamformer.solve(Problem.of(channels, settings(), 1, 0), Task.on(1));
    assertThat(solution.precoder().power())
        .isLessThanOrEqualTo(channels.powerWatts() * (1 + 1e-12));
    for (int l = 0; l < channels.surfaces(); l++) {
      // The naive rate applies e^{jθ}, so agreeing with it shows that the modulus was one.
      assertThat(Arrays.stream(solution.phases(l)).boxed())
          .hasSize(channels.elements(l))
          .allMatch(phase -> phase >= 0 && phase < 2 * Math.PI);
    }
    double expected = Naive.sumRate(channels, solution);
    assertThat(solution.rates().sumRate()).isFinite().isCloseTo(expected, within(1e-7 * expected));
    assertThat(solution.trace()[solution.iterations()])
        .isCloseTo(expected, within(1e-6 * expected));
    return solution;
  }

  @Test
  void anyProblemGetsAFeasibleSolutionWhoseTraceNeverFalls() {
    for (long seed = 0; seed < 60; seed++) {
      double[] trace = solve(RandomChannels.any(seed)).trace();
      for (int i = 1; i < trace.length; i++) {
        assertThat(trace[i])
            .as("seed %d, iteration %d", seed, i)
            .isGreaterThanOrEqualTo(trace[i - 1] * (1 - 1e-9));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"4,3", "2,5", "1,3", "1,1"})
  void everySignalLevelGivesARate(int antennas, int users) {
    for (int snrDb = -30; snrDb <= 100; snrDb += 26) {
      assertThat(
              solve(RandomChannels.of(7, LinkSet.CHAIN, snrDb, antennas, users, 6, 5))
                  .rates()
                  .sumRate())
          .isPositive();
    }
  }

  @Test
  void pureLineOfSightGivesARate() {
    Plan plan =
        Examples.twoSurfaces().withRadio(radio -> radio.withRicianFactor(Double.POSITIVE_INFINITY));
    assertThat(solve(new ChannelGenerator().channels(plan, 0)).rates().sumRate()).isGreaterThan(1);
  }

  @Test
  void aUserWithNoChannelGetsNothingAndCostsNothing() {
    ComplexMatrix toUsers = RandomChannels.matrix(3, 8, 0.1, 9);
    toUsers.scaleRow(1, 0, 0);
    Solution solution =
        solve(
            RandomChannels.builder(2, LinkSet.CHAIN, 30, 4, 3, 8)
                .link(new Link(0, Link.USERS), toUsers)
                .build());
    assertThat(solution.rates().rate(1)).isZero();
    assertThat(solution.precoder().transposed().rowPower(1)).isLessThan(1e-9);
    assertThat(solution.rates().rate(0)).isGreaterThan(1);
  }

  @Test
  void noLinksOrNoWeightsGiveZero() {
    assertThat(solve(Channels.builder(2, 2, 3).build()).rates().sumRate()).isZero();
    assertThat(
            solve(RandomChannels.builder(1, LinkSet.ALL, 10, 2, 1, 3).weight(0, 0).build())
                .rates()
                .sumRate())
        .isZero();
  }

  @Test
  void weightsDecideWhoIsServed() {
    for (int favoured = 0; favoured < 2; favoured++) {
      Rates rates =
          solve(RandomChannels.builder(5, LinkSet.CHAIN, 5, 1, 2, 8).weight(favoured, 50).build())
              .rates();
      assertThat(rates.rate(favoured)).isGreaterThan(10 * rates.rate(1 - favoured));
    }
  }

  @Test
  void discretePhasesAreOnTheirGrid() {
    Solution solution =
        solve(
            RandomChannels.builder(4, LinkSet.CHAIN, 20, 3, 2, 6, 6, 6)
                .phaseBits(0, 1)
                .phaseBits(2, 3)
                .build());
    assertThat(Arrays.stream(solution.phases(0)).map(phase -> phase / Math.PI).boxed())
        .allMatch(steps -> Math.abs(steps - Math.rint(steps)) < 1e-12);
    assertThat(Arrays.stream(solution.phases(2)).map(phase -> 4 * phase / Math.PI).boxed())
        .allMatch(steps -> Math.abs(steps - Math.rint(steps)) < 1e-12);
  }

  @Test
  void acrossABandTheResultSaysWhatFoundIt() {
    Channels one = RandomChannels.of(1, LinkSet.ALL, 10, 2, 2, 4);
    Channels wide =
        one.withSubcarriers(List.of(one, RandomChannels.of(2, LinkSet.ALL, 10, 2, 2, 4)));
    Solution solution = Beamformer.solve(Problem.of(wide, settings(), 1, 0), Task.on(1));
    assertThat(solution.rates().subcarriers()).isEqualTo(2);
    assertThat(solution.solvedBy())
        .isEqualTo(
            method.alternates()
                ? method.key()
                    + " assuming the carrier frequency alone, with the precoder from dual"
                : method.key());
    if (method.alternates()) {
      assertThat(solution.phases(0)).containsExactly(solve(one).phases(0));
    }
  }

  @Test
  void theSameSeedGivesTheSameSolution() {
    Channels channels = RandomChannels.any(11);
    assertThat(solve(channels).phases(0)).containsExactly(solve(channels).phases(0));
  }

  @Test
  void cancellingStopsAtOnceWithAUsableSolution() {
    Channels channels = RandomChannels.of(1, LinkSet.CHAIN, 10, 4, 3, 10, 10);
    Solution solution =
        Beamformer.solve(Problem.of(channels, settings(), 1, 0), Task.on(1).stoppedBy(() -> true));
    assertThat(solution.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(solution.iterations()).isZero();
    assertThat(solution.rates().sumRate())
        .isCloseTo(Naive.sumRate(channels, solution), within(1e-9));
  }
}

package org.risplanner.beamforming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.risplanner.RandomChannels;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.beamforming.dual.PrecoderSolver;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Examples;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Method;
import org.risplanner.plan.Objective;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/** Cases whose best rate is known. */
class OptimumTest {
  @ParameterizedTest
  @EnumSource(value = Method.class, mode = EnumSource.Mode.MATCH_NONE, names = "RANDOM")
  void oneUserAndOneAntennaAddEveryElementInPhase(Method method) {
    Channels channels = RandomChannels.of(8, LinkSet.CHAIN, -10, 1, 1, 12);
    double amplitude =
        IntStream.range(0, 12)
            .mapToDouble(
                n ->
                    Math.sqrt(
                        channels.link(0, Link.USERS).power(0, n)
                            * channels.link(Link.BASE_STATION, 0).power(0, n)))
            .sum();
    Solution solution =
        Beamformer.solve(
            Problem.of(channels, SolverSettings.of(method).withTolerance(1e-12), 1, 0), Task.on(1));
    assertThat(solution.rates().sinr(0))
        .isCloseTo(amplitude * amplitude / 10, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void separateChannelsAreWaterFilled(Method method) {
    ComplexMatrix direct = new ComplexMatrix(2, 2);
    direct.set(0, 0, 2, 0);
    direct.set(1, 1, 0, 1);
    Channels channels =
        Channels.builder(2, 2)
            .powers(2, 1)
            .link(new Link(Link.BASE_STATION, Link.USERS), direct)
            .build();
    double level = (2 + 0.25 + 1) / 2;
    Solution solution =
        Beamformer.solve(Problem.of(channels, SolverSettings.of(method), 1, 0), Task.on(1));
    assertThat(solution.rates().sumRate())
        .isCloseTo(Math.log(4 * level * level) / Math.log(2), within(1e-5));
  }

  @Test
  void resumingFromAnOptimumTakesFewIterations() {
    Channels channels = new ChannelGenerator().channels(Examples.twoSurfaces(), 0);
    Problem problem = Problem.of(channels, SolverSettings.DEFAULT, 1, 0);
    Solution first = Beamformer.solve(problem, Task.on(1));
    Solution second = Beamformer.solve(problem.resuming(first), Task.on(1));
    assertThat(second.iterations()).isLessThan(first.iterations() / 3);
    assertThat(second.rates().sumRate()).isGreaterThanOrEqualTo(first.rates().sumRate() - 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"1,8", "2,4", "3,3"})
  void theDiscreteSearchComesCloseToTryingEverything(int bits, int elements) {
    double found = 0;
    double best = 0;
    for (int seed = 0; seed < 12; seed++) {
      Channels channels =
          RandomChannels.builder(seed, LinkSet.ALL, 10, 2, 2, elements - 2, 2)
              .phaseBits(0, bits)
              .phaseBits(1, bits)
              .build();
      Problem precoderAlone =
          Problem.of(channels, SolverSettings.DEFAULT.withTolerance(1e-12).withStarts(1), 1, 0);
      double exhaustive =
          IntStream.range(0, 1 << bits * elements)
              .mapToDouble(
                  code -> {
                    double[] angles =
                        IntStream.range(0, elements)
                            .mapToDouble(
                                n ->
                                    2
                                        * Math.PI
                                        * (code >> n * bits & (1 << bits) - 1)
                                        / (1 << bits))
                            .toArray();
                    return Scorer.score(
                            precoderAlone, PrecoderSolver.solve(precoderAlone, angles, Task.on(1)))
                        .rates()
                        .sumRate();
                  })
              .max()
              .orElseThrow();
      double searched =
          Beamformer.solve(Problem.of(channels, SolverSettings.DEFAULT, 1, 0), Task.on(1))
              .rates()
              .sumRate();
      assertThat(searched).isBetween(0.95 * exhaustive, exhaustive + 1e-6);
      found += searched;
      best += exhaustive;
    }
    assertThat(found / best).isGreaterThan(0.99);
  }

  private static Rates solve(Channels channels, Objective objective) {
    return Beamformer.solve(
            Problem.of(channels, SolverSettings.DEFAULT.withObjective(objective), 1, 0), Task.on(1))
        .rates();
  }

  @Test
  void maxMinGivesSeparateChannelsEqualSnr() {
    ComplexMatrix direct = new ComplexMatrix(3, 2);
    direct.set(0, 0, 2, 0);
    direct.set(1, 1, 0, 0.5);
    Rates rates =
        solve(
            Channels.builder(2, 3)
                .powers(10, 1)
                .link(new Link(Link.BASE_STATION, Link.USERS), direct)
                .build(),
            Objective.MAX_MIN);
    // The third user cannot be reached, and so does not count.
    assertThat(rates.objective())
        .isCloseTo(Rates.fromSinr(10 / (0.25 + 4)), withinPercentage(0.02));
    assertThat(rates.rate(0)).isCloseTo(rates.rate(1), withinPercentage(0.1));
  }

  @Test
  void eachObjectiveIsBestByItsOwnMeasure() {
    for (int seed = 0; seed < 6; seed++) {
      Channels channels = RandomChannels.of(seed, LinkSet.CHAIN, 10, 2, 4, 8, 6);
      List<DoubleSummaryStatistics> rates = new ArrayList<>();
      List<Double> logarithms = new ArrayList<>();
      for (Objective objective : Objective.values()) {
        Rates result = solve(channels, objective);
        rates.add(IntStream.range(0, 4).mapToDouble(result::rate).summaryStatistics());
        logarithms.add(IntStream.range(0, 4).mapToDouble(k -> Math.log(result.rate(k))).sum());
      }
      assertThat(rates.get(0).getSum())
          .isGreaterThan(Math.max(rates.get(1).getSum(), rates.get(2).getSum()));
      assertThat(logarithms.get(1)).isGreaterThan(Math.max(logarithms.get(0), logarithms.get(2)));
      assertThat(rates.get(2).getMin())
          .isGreaterThan(Math.max(rates.get(0).getMin(), rates.get(1).getMin()));
    }
  }

  @Test
  void everyMethodClearsRandomPhasesAndTheBaselinesKeepUpWithAlgorithmOne() {
    Map<Method, Double> rates = new EnumMap<>(Method.class);
    for (Method method : Method.values()) {
      rates.put(
          method,
          IntStream.range(0, 4)
              .mapToDouble(
                  seed ->
                      Beamformer.solve(
                              Problem.of(
                                  RandomChannels.of(seed, LinkSet.CHAIN, 0, 4, 2, 10, 8),
                                  SolverSettings.of(method),
                                  1,
                                  0),
                              Task.on(1))
                          .rates()
                          .sumRate())
              .sum());
    }
    assertThat(rates.get(Method.FP)).isGreaterThan(1.5 * rates.get(Method.RANDOM));
    assertThat(List.of(rates.get(Method.ADMM), rates.get(Method.SDR), rates.get(Method.DUAL)))
        .allMatch(rate -> rate > 0.97 * rates.get(Method.FP));
  }

  @Test
  void theRelaxationRefusesWhatItCannotFinish() {
    assertThatThrownBy(
            () ->
                Beamformer.solve(
                    Problem.of(
                        Channels.builder(2, 2, 4, 500).build(),
                        SolverSettings.of(Method.SDR),
                        1,
                        0),
                    Task.on(1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at most 128")
        .hasMessageContaining("surface 2 has 500");
  }
}

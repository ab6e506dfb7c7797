package org.risplanner.beamforming.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.Naive;
import org.risplanner.RandomChannels;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.channel.Channels;
import org.risplanner.io.ChannelFiles;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Objective;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.task.Task;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

class TurnSchedulerTest {
  private static final SolverSettings FAIR =
      SolverSettings.DEFAULT
          .withThroughput(Throughput.PRACTICAL)
          .withObjective(Objective.PROPORTIONAL);

  private static Channels oneAntenna(double... snr) {
    ComplexMatrix direct = new ComplexMatrix(snr.length, 1);
    IntStream.range(0, snr.length).forEach(k -> direct.set(k, 0, Math.sqrt(snr[k]), 0));
    return Channels.builder(1, snr.length)
        .powers(1, 1)
        .link(new Link(Link.BASE_STATION, Link.USERS), direct)
        .build();
  }

  private static Solution solve(Channels channels, SolverSettings settings) {
    return Beamformer.solve(Problem.of(channels, settings, 1, 0), Task.on(1));
  }

  @Test
  void twelveUsersBesideOneAntennaEachGetATwelfth() {
    Solution solution =
        solve(oneAntenna(DoubleStream.iterate(1e5, snr -> 1.3 * snr).limit(12).toArray()), FAIR);
    for (int k = 0; k < 12; k++) {
      assertThat(solution.rates().rate(k)).isCloseTo(0.498, within(0.002));
      assertThat(solution.rates().airtime(k)).isCloseTo(1.0 / 12, within(0.001));
      assertThat(solution.rates().sinr(k))
          .isCloseTo(1e5 * Math.pow(1.3, k), withinPercentage(1e-6));
    }
    assertThat(solution.trace()).endsWith(solution.rates().objective());
  }

  @Test
  void theLeastRateIsTheHarmonicShareOfEachUserAlone() {
    double[] snr = {8, 30, 200, 900, 5000};
    double expected = 1 / Arrays.stream(snr).map(each -> 1 / Throughput.PRACTICAL.rate(each)).sum();
    assertThat(solve(oneAntenna(snr), FAIR.withObjective(Objective.MAX_MIN)).rates().objective())
        .isCloseTo(expected, withinPercentage(0.3));
  }

  @Test
  void shannonsLimitAndTheSumRateServeAllAtOnce() {
    Channels channels = oneAntenna(100, 200, 300);
    assertThat(solve(channels, FAIR.withThroughput(Throughput.SHANNON)).rates().turns()).isOne();
    assertThat(solve(channels, FAIR.withObjective(Objective.SUM_RATE)).rates().turns()).isOne();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void theRatesAreThoseOfTheTurnsPrecodersAndBeatOneUserAtATime(long seed) {
    Channels channels = RandomChannels.of(seed, LinkSet.ALL, 20, 2, 6, 5);
    Solution solution = solve(channels, FAIR.withStarts(1));
    ZMatrixRMaj effective = Naive.effective(channels, solution::phases);
    double[] rates = new double[6];
    double time = 0;
    for (int turn = 0; turn < solution.rates().turns(); turn++) {
      ZMatrixRMaj heard = Naive.times(effective, Naive.of(solution.precoder(turn, 0)));
      assertThat(solution.precoder(turn, 0).power())
          .isLessThanOrEqualTo(channels.powerWatts() * (1 + 1e-9));
      time += solution.timeShare(turn);
      for (int k = 0; k < 6; k++) {
        int user = k;
        double others =
            IntStream.range(0, 6)
                .filter(i -> i != user)
                .mapToDouble(i -> Naive.power(heard, user, i))
                .sum();
        rates[k] +=
            solution.timeShare(turn)
                * Throughput.PRACTICAL.rate(
                    Naive.power(heard, k, k) / (others + channels.noiseWatts()));
      }
    }
    assertThat(solution.rates().turns()).isGreaterThan(1);
    assertThat(time).isCloseTo(1, within(1e-12));
    assertThat(IntStream.range(0, 6).mapToDouble(solution.rates()::rate).toArray())
        .containsExactly(rates, within(1e-9));
    double weights = IntStream.range(0, 6).mapToDouble(channels::weight).sum();
    double oneAtATime =
        Math.exp(
            IntStream.range(0, 6)
                .mapToDouble(
                    k ->
                        channels.weight(k)
                            / weights
                            * Math.log(
                                channels.weight(k)
                                    / weights
                                    * Throughput.PRACTICAL.rate(
                                        (Naive.power(effective, k, 0)
                                                + Naive.power(effective, k, 1))
                                            * channels.powerWatts()
                                            / channels.noiseWatts())))
                .sum());
    assertThat(solution.rates().objective()).isGreaterThan(oneAtATime);
  }

  @Test
  void aResultFileHoldsEveryTurn(@TempDir Path folder) throws IOException {
    Solution solution = solve(oneAntenna(100, 400, 900), FAIR.withObjective(Objective.MAX_MIN));
    ChannelFiles.writeResult(List.of(solution, solution), folder.resolve("result.mat"));
    try (MatFile file = Mat5.readFromFile(folder.resolve("result.mat").toFile())) {
      assertThat(file.getMatrix("W_turns").getDimensions()).containsExactly(1, 3, 1, 3, 2);
      // The weakest user has the longest turn, and the strongest the shortest.
      assertThat(file.getMatrix("turn_share").getDouble(2, 1))
          .isEqualTo(solution.timeShare(2))
          .isLessThan(0.3);
      assertThat(Math.abs(file.getMatrix("W_turns").getDouble(new int[] {0, 2, 0, 2, 1})))
          .isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void withAPoorEstimateMoreAntennasDoNoWorseThanOneUserAtATime() {
    Channels channels = RandomChannels.of(1, LinkSet.ALL, 45, 4, 6);
    Solution solution =
        new PhaseControl(FAIR.withObjective(Objective.MAX_MIN), 1, 0.1)
            .solve(channels, 0, Task.on(1));
    assertThat(solution.rates().objective())
        .isGreaterThan(0.85 * Throughput.PRACTICAL.rate(Throughput.MOST_SINR) / 6);
  }

  @Test
  void aUsersSinrIsThatOfTheSubcarriersThatServeIt() {
    Channels band =
        oneAntenna(1, 1, 1, 1)
            .withSubcarriers(List.of(oneAntenna(900, 900, 2, 2), oneAntenna(2, 2, 900, 900)));
    Rates rates = solve(band, FAIR).rates();
    assertThat(rates.turns()).isGreaterThan(1);
    assertThat(IntStream.range(0, 4).mapToDouble(rates::sinr).toArray())
        .containsExactly(new double[] {900, 900, 900, 900}, within(20.0));
  }
}

package org.risplanner.beamforming.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.risplanner.Naive;
import org.risplanner.RandomChannels;
import org.risplanner.beamforming.InitialPoint;
import org.risplanner.beamforming.PathPower;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.cascade.PhaseGradient;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.beamforming.precoder.DualUplink;
import org.risplanner.channel.Channels;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Objective;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.task.Task;

class GradientTest {
  static LongStream seeds() {
    return LongStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theChannelIsTheSumOfAllProductsOfMatrices(long seed) {
    Channels channels = RandomChannels.any(seed);
    double[] angles = InitialPoint.random(channels, seed, 0).angles();
    CascadedChannel cascade = new CascadedChannel(channels);
    cascade.setAngles(angles);
    ZMatrixRMaj expected =
        Naive.effective(
            channels,
            l ->
                Arrays.copyOfRange(
                    angles,
                    CascadedChannel.offsets(channels)[l],
                    CascadedChannel.offsets(channels)[l + 1]));
    assertThat(Naive.error(cascade.effective(), expected)).isLessThan(1e-13);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theGradientAgreesWithFiniteDifferences(long seed) {
    Channels channels = RandomChannels.any(seed);
    MeanObjective objective =
        new MeanObjective(
            List.of(channels),
            Problem.of(
                    channels,
                    SolverSettings.DEFAULT.withObjective(Objective.values()[(int) seed % 3]),
                    1,
                    0)
                .utilities(),
            surface -> true);
    double[] point =
        new Random(seed).doubles(channels.totalElements() + channels.users(), 0.5, 6).toArray();
    double[] gradient = new double[point.length];
    double value = objective.evaluate(point, gradient);
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] = point[i] + 1e-5;
      double above = objective.evaluate(moved, new double[point.length]);
      moved[i] = point[i] - 1e-5;
      double below = objective.evaluate(moved, new double[point.length]);
      assertThat(gradient[i]).isCloseTo((above - below) / 2e-5, within(1e-7 * value));
    }
  }

  @Test
  void eachPathsPowerIsThatOfItsOwnProduct() {
    Channels channels = RandomChannels.of(3, LinkSet.ALL, 10, 4, 2, 3, 5, 4);
    Solution solution =
        Beamformer.solve(Problem.of(channels, SolverSettings.DEFAULT, 1, 0), Task.on(1));
    List<PathPower> paths = PathPower.of(channels, solution);
    assertThat(paths).hasSize(8);
    assertThat(paths.stream().mapToDouble(PathPower::share).sum()).isCloseTo(1, within(1e-12));
    for (PathPower path : paths) {
      ZMatrixRMaj heard =
          Naive.times(
              Naive.path(channels, solution::phases, path.via()), Naive.of(solution.precoder()));
      assertThat(path.userWatts().get(1))
          .isCloseTo(Naive.power(heard, 1, 1), withinPercentage(1e-8));
    }
  }

  @ParameterizedTest
  @EnumSource(LinkSet.class)
  void withManyUsersTheReciprocalPassGivesTheSameChannelAndGradient(LinkSet links) {
    Channels channels = RandomChannels.of(5, links, 15, 2, 7, 3, 6, 4);
    double[] point = new Random(1).doubles(13 + 7, 0.5, 6).toArray();
    MeanObjective objective =
        new MeanObjective(
            List.of(channels),
            Problem.of(channels, SolverSettings.DEFAULT, 1, 0).utilities(),
            surface -> surface != 0);
    PhaseGradient reciprocal = new PhaseGradient(channels, surface -> true);
    reciprocal.setAngles(point);
    DualUplink uplink = new DualUplink(channels);
    uplink.load(point, 13);
    int[] offsets = CascadedChannel.offsets(channels);
    ZMatrixRMaj expected =
        Naive.effective(channels, l -> Arrays.copyOfRange(point, offsets[l], offsets[l + 1]));
    assertThat(Naive.error(reciprocal.effective(), expected)).isLessThan(1e-13);
    double[] gradient = new double[point.length];
    double value = objective.evaluate(point, gradient);
    assertThat(Arrays.stream(uplink.quickRates(reciprocal.effective())).sum())
        .isCloseTo(value, within(1e-10));
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] += 1e-7;
      double slope = (objective.evaluate(moved, new double[point.length]) - value) / 1e-7;
      assertThat(gradient[i]).isCloseTo(i < 3 ? 0 : slope, within(1e-5));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withSeveralBaseStationsTheGradientAgreesWithFiniteDifferences(long seed) {
    Channels channels =
        RandomChannels.cells(
            seed,
            10 * (seed % 4),
            new int[] {2, 3, 1},
            List.of(0, 1, 1, 2, 0),
            seed % 2 == 0 ? 1 : 0.4,
            3,
            2);
    SolverSettings settings =
        SolverSettings.DEFAULT
            .withCooperation(Cooperation.values()[(int) seed % 3])
            .withObjective(Objective.values()[(int) seed / 3 % 3])
            .withThroughput(Throughput.values()[(int) seed / 10]);
    MeanObjective objective =
        new MeanObjective(
            List.of(channels), Problem.of(channels, settings, 1, 0).utilities(), surface -> true);
    objective.setStage((int) seed / 5 % 2);
    double[] point = new Random(seed).doubles(objective.size(), 0.2, 1).toArray();
    double[] gradient = new double[point.length];
    double value = objective.evaluate(point, gradient);
    assertThat(value).isPositive();
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] = point[i] + 1e-6;
      double above = objective.evaluate(moved, new double[point.length]);
      moved[i] = point[i] - 1e-6;
      double below = objective.evaluate(moved, new double[point.length]);
      assertThat(gradient[i])
          .as("variable " + i)
          .isCloseTo((above - below) / 2e-6, within(1e-5 * value));
    }
  }
}

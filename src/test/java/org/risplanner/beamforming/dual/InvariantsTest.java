package org.risplanner.beamforming.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.risplanner.RandomChannels;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.beamforming.control.Codebook;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Link;
import org.risplanner.plan.Objective;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.task.Task;

/** Changes that cannot matter to the users leave the rates as they are. */
class InvariantsTest {
  static Stream<Arguments> cases() {
    return LongStream.range(0, 3)
        .boxed()
        .flatMap(
            seed ->
                Stream.of(Objective.SUM_RATE, Objective.PROPORTIONAL, Objective.MAX_MIN)
                    .flatMap(
                        objective ->
                            Stream.of(Throughput.SHANNON, Throughput.PRACTICAL)
                                .map(
                                    throughput ->
                                        Arguments.of(
                                            seed,
                                            SolverSettings.DEFAULT
                                                .withObjective(objective)
                                                .withThroughput(throughput)))));
  }

  private static double objective(Channels.Builder channels, SolverSettings settings) {
    return objective(channels.build(), settings);
  }

  private static double objective(Channels channels, SolverSettings settings) {
    return Beamformer.solve(Problem.of(channels, settings, 1, 0), Task.on(1)).rates().objective();
  }

  private static Channels.Builder direct(ComplexMatrix link, int... elements) {
    return Channels.builder(link.columns(), link.rows(), elements)
        .powers(1, 0.05)
        .link(new Link(Link.BASE_STATION, Link.USERS), link);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void anIdleSurfaceAUserOfNoWeightTheUsersOrderAndTheUnitOfPowerChangeNothing(
      long seed, SolverSettings settings) {
    ComplexMatrix link = RandomChannels.matrix(3, 2, 1, seed);
    double plain = objective(direct(link), settings);
    assertThat(plain).isPositive();
    assertThat(
            objective(
                direct(link, 4)
                    .link(
                        new Link(Link.BASE_STATION, 0), RandomChannels.matrix(2, 4, 1e-6, seed, 1))
                    .link(new Link(0, Link.USERS), RandomChannels.matrix(3, 4, 0.25, seed, 2)),
                settings))
        .as("an idle surface")
        .isCloseTo(plain, withinPercentage(1));
    assertThat(
            objective(
                direct(
                        ComplexMatrix.stacked(
                            2, List.of(link, RandomChannels.matrix(1, 2, 1, seed, 3))))
                    .weight(3, 0),
                settings))
        .as("a user of no weight")
        .isCloseTo(plain, withinPercentage(1));
    assertThat(
            objective(
                direct(ComplexMatrix.stacked(2, List.of(link.slice(1, 2), link.slice(0, 1)))),
                settings))
        .as("the users' order")
        .isCloseTo(plain, withinPercentage(1));
    assertThat(objective(direct(link).powers(1e3, 50), settings))
        .as("the unit of power")
        .isCloseTo(plain, withinPercentage(1));
  }

  @Test
  void aFadeAtTheCarrierDoesNotPutAUserOutOfReach() {
    DoubleFunction<Channels.Builder> at =
        snr -> {
          ComplexMatrix link = ComplexMatrix.identity(2);
          link.set(1, 1, Math.sqrt(0.05 * snr), 0);
          return direct(link);
        };
    SolverSettings fair =
        SolverSettings.DEFAULT
            .withObjective(Objective.PROPORTIONAL)
            .withThroughput(Throughput.PRACTICAL);
    List<Channels> band = List.of(at.apply(0.3).build(), at.apply(0.2).build());
    assertThat(objective(at.apply(0.095).build().withSubcarriers(band), fair))
        .isEqualTo(objective(at.apply(0.11).build().withSubcarriers(band), fair));
  }

  @Test
  void aCodebookDoesNotDropAUserToRaiseTheObjective() {
    // The second user's direct path and its path by the surface cancel at the phase π.
    ComplexMatrix feed = new ComplexMatrix(2, 1);
    feed.set(1, 0, 1, 0);
    ComplexMatrix onward = new ComplexMatrix(2, 1);
    onward.set(1, 0, 0.1, 0);
    ComplexMatrix link = ComplexMatrix.identity(2);
    link.set(1, 1, 0.1, 0);
    Channels channels =
        direct(link, 1)
            .link(new Link(Link.BASE_STATION, 0), feed)
            .link(new Link(0, Link.USERS), onward)
            .build();
    Solution chosen =
        new Codebook(
                List.of(
                    Configuration.of(new double[] {Math.PI}), Configuration.of(new double[] {0})),
                "")
            .solve(
                Problem.of(
                    channels, SolverSettings.DEFAULT.withObjective(Objective.PROPORTIONAL), 1, 0),
                Task.on(1));
    assertThat(chosen.rates().outOfReach()).isEmpty();
    assertThat(chosen.phases(0)).containsExactly(0);
  }
}

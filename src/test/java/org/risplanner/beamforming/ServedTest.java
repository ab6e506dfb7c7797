package org.risplanner.beamforming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.ReleasedPlans;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluator;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Link;
import org.risplanner.plan.SolverSettings;

/** One definition of who is served, and of who is in reach. */
class ServedTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 19, 90})
  void theUnservedSharesAddUpToThoseWhoAreNotServed(double target) {
    Averages averages =
        Evaluator.evaluate(
                Examples.twoSurfaces()
                    .withSampling(old -> old.withRealizations(6))
                    .withSolver(solver -> solver.withStarts(1).withTargetRate(target)),
                1)
            .averages();
    assertThat(IntStream.range(0, 3).mapToDouble(averages::unservedShare).sum())
        .isCloseTo(3 - averages.usersServed(), within(1e-12));
    assertThat(averages.usersServed())
        .isBetween(
            target == 0 ? 3 : target == 90 ? 0 : 0.1, target == 0 ? 3 : target == 90 ? 0 : 2.9);
  }

  /**
   * Aimed, ideal elements give the second user −8 dB, and elements that lose 6 dB give it −14 dB.
   */
  @ParameterizedTest
  @CsvSource({"0,true", "-6,false"})
  void reachIsJudgedWithTheElementsTable(double amplitudeDb, boolean inReach) {
    int elements = 64;
    ComplexMatrix feed = new ComplexMatrix(1, elements);
    ComplexMatrix toUsers = new ComplexMatrix(2, elements);
    for (int n = 0; n < elements; n++) {
      feed.set(0, n, 1, 0);
      toUsers.set(0, n, 100, 0);
      toUsers.set(1, n, Math.pow(10, -8 / 20.0) / elements, 0);
    }
    Hardware table =
        Hardware.IDEAL.withElement(
            new ElementResponse.StateTable(
                Stream.of(0, 180)
                    .map(phase -> List.of(new ElementResponse.Sample(1e9, amplitudeDb, phase)))
                    .toList()));
    Channels channels =
        Channels.builder(1, 2, elements)
            .link(new Link(Link.BASE_STATION, 0), feed)
            .link(new Link(0, Link.USERS), toUsers)
            .phaseBits(0, 1)
            .reflection(0, ElementReflection.of(table, 1e9))
            .build();
    assertThat(UsersInReach.of(channels, SolverSettings.DEFAULT)).containsExactly(true, inReach);
  }

  @Test
  void otherBitsKeepTheSubcarriers() {
    Channels channels =
        ChannelSet.of(
                ReleasedPlans.named("l-corridor").withRadio(radio -> radio.withSubcarriers(16)))
            .withBits(2)
            .realization(0);
    assertThat(channels.subcarriers()).hasSize(16).allMatch(each -> each.phaseBits(0) == 2);
  }
}

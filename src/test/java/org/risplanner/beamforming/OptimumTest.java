package org.risplanner.beamforming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.risplanner.RandomChannels;
import org.risplanner.channel.ChannelModel;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Method;
import org.risplanner.plan.SolverSettings;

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
        new Beamformer(channels, SolverSettings.of(method).withTolerance(1e-12), 1, 0)
            .solve(Cancellation.NEVER);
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
        new Beamformer(channels, SolverSettings.of(method), 1, 0).solve(Cancellation.NEVER);
    assertThat(solution.rates().sumRate())
        .isCloseTo(Math.log(4 * level * level) / Math.log(2), within(1e-5));
  }

  @Test
  void resumingFromAnOptimumTakesFewIterations() {
    Channels channels = new ChannelModel().channels(Examples.twoSurfaces(), 0);
    Beamformer beamformer = new Beamformer(channels, SolverSettings.DEFAULT, 1, 0);
    Solution first = beamformer.solve(Cancellation.NEVER);
    Solution second = beamformer.resume(first, Cancellation.NEVER);
    assertThat(second.iterations()).isLessThan(first.iterations() / 3);
    assertThat(second.rates().sumRate()).isGreaterThanOrEqualTo(first.rates().sumRate() - 1e-9);
  }
}

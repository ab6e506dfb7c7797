package org.risplanner.beamforming.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.RandomChannels;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.channel.Cells;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

class SingleUserStatesTest {
  /** The greatest SNR over all 4,096 settings. */
  private static double exhaustive(Channels channels) {
    int states = channels.reflection(0).states();
    double best = 0;
    for (int code = 0; code < 4096; code++) {
      double[] settings = new double[channels.totalElements()];
      for (int n = 0, rest = code; n < settings.length; n++, rest /= states) {
        settings[n] = channels.reflection(0).setting(rest % states);
      }
      best = Math.max(best, CascadedChannel.effective(channels, settings).power());
    }
    return best * channels.powerWatts() / channels.noiseWatts();
  }

  private static double solved(Channels channels, int starts) {
    return Beamformer.solve(
            Problem.of(channels, SolverSettings.DEFAULT.withStarts(starts), 1, 0), Task.on(1))
        .rates()
        .sinr(0);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 12", "1, 2, 6", "1, 3, 4", "4, 1, 12", "4, 2, 6"})
  void oneUserGetsTheBestOfAllSettings(int antennas, int bits, int elements) {
    for (long seed = 0; seed < 12; seed++) {
      Channels channels =
          Cells.withSurfaces(
              RandomChannels.of(seed, LinkSet.ALL, 5, antennas, 1, elements),
              (builder, l) -> builder.phaseBits(l, bits));
      assertThat(solved(channels, antennas == 1 ? 1 : 8))
          .as("seed " + seed)
          .isCloseTo(exhaustive(channels), withinPercentage(1e-6));
    }
  }

  @Test
  void oneAlignmentIsExactForUnevenStatesToo() {
    ElementReflection uneven =
        ElementReflection.of(
            Hardware.IDEAL
                .withBits(2)
                .withElement(new ElementResponse.PhaseDependentAmplitude(0.1, 77, 1.6)),
            1e9);
    for (long seed = 0; seed < 12; seed++) {
      Channels channels =
          Cells.withSurfaces(
              RandomChannels.of(seed, LinkSet.ALL, 0, 1, 1, 6),
              (builder, l) -> builder.phaseBits(l, 2).reflection(l, uneven));
      double[] settings = new double[6];
      ComplexMatrix terms = new ComplexMatrix(1, 6);
      Products.scaleColumns(
          channels.link(Link.BASE_STATION, 0), channels.link(0, Link.USERS), terms);
      ComplexMatrix before = CascadedChannel.effective(channels, settings);
      PhaseAlignment alignment =
          new PhaseAlignment(new Complex(before.real(0)[0], before.imag(0)[0]));
      alignment.add(uneven, terms, settings, 0);
      alignment.solve(settings);
      assertThat(
              CascadedChannel.effective(channels, settings).power()
                  * channels.powerWatts()
                  / channels.noiseWatts())
          .isCloseTo(exhaustive(channels), withinPercentage(1e-6));
    }
  }
}

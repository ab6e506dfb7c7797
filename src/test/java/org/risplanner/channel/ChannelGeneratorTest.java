package org.risplanner.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.Naive;
import org.risplanner.channel.network.UserPlacement;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.SpectralNorm;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;

class ChannelGeneratorTest {
  private static final Plan TWO = Examples.twoSurfaces();
  private static final Plan SIGHT =
      TWO.withRadio(radio -> radio.withRicianFactor(Double.POSITIVE_INFINITY));

  private static ComplexMatrix link(Plan plan, int realization, int from, int to) {
    return new ChannelGenerator().channels(plan, realization).link(from, to);
  }

  @Test
  void pathLossIsFriisWithTheArticlesAreas() {
    double wavelength = TWO.radio().wavelength();
    double element = Math.pow(wavelength / 5, 2);
    assertThat(link(SIGHT, 0, Link.BASE_STATION, 0).power(3, 7))
        .isCloseTo(0.13 * element / 10, withinPercentage(1e-9));
    assertThat(link(SIGHT, 0, 0, 1).power(3, 7))
        .isCloseTo(element * element / Math.pow(8 * wavelength, 2), withinPercentage(1e-9));
  }

  @Test
  void planarResponsesStepByThePitchAlongTheDirection() {
    Plan plan = SIGHT.withLayout(layout -> Edits.move(layout, Item.surface(1), new Vec3(3, 3, 9)));
    ComplexMatrix hop = link(plan, 0, 0, 1);
    // The direction is (2, 3, 6)/7, and element 7 is in column 2 of row 1.
    double expected = 2 * Math.PI / 5 * (2 * 2 + 3) / 7;
    assertThat(Math.atan2(hop.imag(0)[7], hop.real(0)[7])).isCloseTo(expected, within(1e-12));
    assertThat(Math.atan2(hop.imag(7)[0], hop.real(7)[0])).isCloseTo(-expected, within(1e-12));
    assertThat(SpectralNorm.squared(hop)).isCloseTo(hop.power(), withinPercentage(1e-6));
  }

  @Test
  void fadingHasTheRicianMeanAndPower() {
    ComplexMatrix budget = link(SIGHT, 0, 0, 1);
    double along = 0;
    double power = 0;
    for (int realization = 0; realization < 200; realization++) {
      ComplexMatrix faded = link(TWO, realization, 0, 1);
      power += faded.power() / 200;
      for (int row = 0; row < 25; row++) {
        along += Products.innerReal(budget, row, faded, row) / 200;
      }
    }
    assertThat(power / budget.power()).isCloseTo(1, within(0.01));
    assertThat(along / budget.power()).isCloseTo(Math.sqrt(0.75), within(0.005));
  }

  @Test
  void extraGainTouchesOnlyLinksBetweenSurfaces() {
    Plan strong = TWO.withRadio(radio -> radio.withInterSurfaceGainDb(20));
    assertThat(link(strong, 0, 0, 1).power() / link(TWO, 0, 0, 1).power())
        .isCloseTo(100, within(1e-9));
    assertThat(link(strong, 0, 0, Link.USERS).power())
        .isEqualTo(link(TWO, 0, 0, Link.USERS).power());
  }

  @Test
  void aSmallMoveChangesALinkLittleAndReusesTheOthers() {
    ChannelGenerator model = new ChannelGenerator();
    Channels before = model.channels(TWO, 0);
    Channels after =
        model.channels(
            TWO.withLayout(layout -> Edits.move(layout, Item.surface(1), new Vec3(9.001, 0, 3))),
            0);
    assertThat(after.link(Link.BASE_STATION, 0)).isSameAs(before.link(Link.BASE_STATION, 0));
    assertThat(Naive.error(after.link(0, 1), Naive.of(before.link(0, 1)))).isBetween(1e-6, 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"CHAIN,6", "SINGLE_BOUNCE,6", "ALL,10"})
  void eachLinkSetHasItsLinks(LinkSet set, int count) {
    Channels channels =
        new ChannelGenerator().channels(Examples.named("three-surfaces").withLinks(set), 0);
    assertThat(channels.links()).hasSize(count);
    assertThat(channels.link(0, 1) != null).isEqualTo(set != LinkSet.SINGLE_BOUNCE);
    assertThat(channels.link(Link.BASE_STATION, 2) != null).isEqualTo(set != LinkSet.CHAIN);
  }

  @Test
  void usersAreUniformOverTheirDisc() {
    DoubleSummaryStatistics squared =
        IntStream.range(0, 2000)
            .boxed()
            .flatMap(realization -> UserPlacement.users(TWO, realization).stream())
            .mapToDouble(user -> Math.pow(user.position().distanceTo(new Vec3(10, 0, 0)), 2))
            .summaryStatistics();
    assertThat(squared.getMax()).isLessThanOrEqualTo(64);
    assertThat(squared.getAverage()).isCloseTo(32, within(0.8));
  }
}

package org.risplanner.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.Naive;
import org.risplanner.analysis.Evaluator;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.network.Cell;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Products;
import org.risplanner.math.SpectralNorm;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.propagation.building.Obstacles;
import org.risplanner.propagation.building.Slab;

class SiteModelTest {
  private static final double WAVELENGTH = 299_792_458 / 28e9;

  private static Surface panel(Vec3 at, double azimuth, int side) {
    return new Surface(at, Grid.of(side, side), Hardware.IDEAL, Mounting.FREE.turned(azimuth, 0));
  }

  /** One 0 dBi antenna at each end, at 28 GHz, in line of sight. */
  private static Plan between(Vec3 from, Vec3 to, List<Wall> walls, Surface... surfaces) {
    return Plan.of(
            "",
            Model.SITE,
            new Layout(
                new BaseStation(from, 1, 30, 0, 0),
                List.of(surfaces),
                List.of(new User(to, 1, 0)),
                List.of(),
                walls))
        .withRadio(radio -> radio.withFrequencyHz(28e9).withRicianFactor(Double.POSITIVE_INFINITY));
  }

  private static Channels channels(Plan plan) {
    return new ChannelGenerator().channels(plan, 0);
  }

  private static double bestDb(Plan plan) {
    Solution solution = Evaluator.evaluate(plan.withLinks(LinkSet.CHAIN), 1).first().solution();
    return Decibels.of(solution.rates().sinr(0)) + plan.radio().noiseDbm() - 30;
  }

  private static Wall wall(double x, double fromY, double toY) {
    return Wall.of(new Vec3(x, fromY, 0), new Vec3(x, toY, 0), Material.BRICK);
  }

  private static double directDb(Vec3 from, Vec3 to, Wall... walls) {
    return Decibels.of(
        channels(between(from, to, List.of(walls))).link(Link.BASE_STATION, Link.USERS).power()
            / Math.pow(WAVELENGTH / (4 * Math.PI * from.distanceTo(to)), 2));
  }

  @Test
  void theFarFieldFormulaHoldsAndOneHopGrowsAsNSquared() {
    Vec3 from = new Vec3(20, 0, 0);
    Vec3 to = new Vec3(15, 15 * Math.sqrt(3), 0);
    double large = bestDb(between(from, to, List.of(), panel(Vec3.ZERO, 0, 32)));
    assertThat(large)
        .isCloseTo(-111.21, within(0.01))
        .isCloseTo(
            Decibels.of(
                Math.pow(1024 * WAVELENGTH * WAVELENGTH / 4, 2)
                    * 0.5
                    / Math.pow(4 * Math.PI * 600, 2)),
            within(0.01));
    assertThat(large - bestDb(between(from, to, List.of(), panel(Vec3.ZERO, 0, 16))))
        .isCloseTo(Decibels.of(16), within(0.01));
  }

  @Test
  void twoHopsGrowAsNToTheFourth() {
    IntToDoubleFunction gain =
        side ->
            bestDb(
                between(
                        new Vec3(-10, 0, 1),
                        new Vec3(10, 20, 1),
                        List.of(),
                        panel(new Vec3(0, 0, 1), 150, side),
                        panel(new Vec3(-8, 20, 1), -30, side))
                    .withLayout(
                        layout ->
                            layout.withWalls(List.of(wall(5, 1, 15).withMaterial(Material.METAL))))
                    .withRadio(radio -> radio.withNoiseDbm(-200)));
    assertThat(gain.applyAsDouble(16) - gain.applyAsDouble(8))
        .isCloseTo(Decibels.of(256), within(0.02));
  }

  @Test
  void aLargePanelWithEqualPhasesIsAMirror() {
    // 400 × 400 is past the limit for one surface, so it is summed from four quarters.
    ComplexMatrix sum = new ComplexMatrix(1, 1);
    for (int quarter = 0; quarter < 4; quarter++) {
      Surface tile =
          panel(new Vec3(0, quarter % 2 - 0.5, quarter / 2 - 0.5).times(50 * WAVELENGTH), 0, 200)
              .withHardware(Hardware.IDEAL.withPitch(new Pitch(WAVELENGTH / 4, WAVELENGTH / 4)));
      Channels channels =
          channels(between(new Vec3(1, -0.5, 0), new Vec3(2, 1, 0), List.of(), tile));
      Products.addProductTransposed(
          channels.link(0, Link.USERS), channels.link(Link.BASE_STATION, 0), sum);
    }
    assertThat(Decibels.of(sum.power()))
        .isCloseTo(-72.00, within(0.01))
        .isCloseTo(2 * Decibels.of(WAVELENGTH / (4 * Math.PI * Math.hypot(3, 1.5))), within(0.15));
  }

  @ParameterizedTest
  @CsvSource({
    "CONCRETE,14.57,26.47,90.88,31.22",
    "BRICK,3.53,4.21,5.19,6.19",
    "PLASTERBOARD,1.24,1.98,5.38,4.01",
    "WOOD,0.61,1.45,8.05,3.59",
    "GLASS,1.91,3.28,2.54,7.88",
    "METAL,300,300,300,300"
  })
  void wallsLoseWhatTheTableSays(
      Material material, double low, double middle, double high, double slanted) {
    Wall wall = wall(1, -5, 5).withMaterial(material);
    double[] losses =
        DoubleStream.of(2.4e9, 5.5e9, 28e9)
            .map(
                hertz ->
                    Slab.lossDb(
                        wall,
                        Examples.emptySite().withRadio(radio -> radio.withFrequencyHz(hertz)),
                        0))
            .toArray();
    assertThat(losses).containsExactly(new double[] {low, middle, high}, within(0.006));
    assertThat(
            Slab.lossDb(
                wall, Examples.emptySite().withRadio(radio -> radio.withFrequencyHz(5.5e9)), 60))
        .isCloseTo(slanted, within(0.006));
    assertThat(directDb(new Vec3(0, 0, 1), new Vec3(2, 0, 1), wall))
        .isCloseTo(-high, within(0.006));
  }

  @Test
  void raysPassOverAndBesideWallsAndCrossAJointOnce() {
    Vec3 from = new Vec3(0, 0, 1);
    assertThat(directDb(from, new Vec3(2, 0, 6), wall(1, -1, 1))).isCloseTo(0, within(1e-9));
    assertThat(directDb(from, new Vec3(2, 3, 1), wall(1, -1, 1))).isCloseTo(0, within(1e-9));
    assertThat(directDb(from, new Vec3(2, 0, 1), wall(1, -1, 0), wall(1, 1, 0)))
        .isCloseTo(-5.19, within(0.01));
    assertThat(directDb(from, new Vec3(2, 0, 1), wall(1, 0, -1), wall(1, 0, 1)))
        .isCloseTo(-5.19, within(0.01));
    assertThat(directDb(from, new Vec3(2, 1, 1), wall(1, -1, 1).withLossDb(OptionalDouble.of(12))))
        .isCloseTo(-12, within(1e-9));
  }

  @Test
  void anEdgeShadowsJustTheElementsBehindIt() {
    Plan plan =
        between(
            new Vec3(10, 0, 1),
            new Vec3(5, 9, 1),
            List.of(wall(5, -1, 0).withMaterial(Material.METAL)),
            panel(new Vec3(0, 0, 1), 0, 4));
    ComplexMatrix feed = channels(plan).link(Link.BASE_STATION, 0);
    // Seen from the front, the two columns on the left are at negative y.
    assertThat(IntStream.range(0, 16).filter(n -> feed.power(0, n) == 0))
        .containsExactly(0, 1, 4, 5, 8, 9, 12, 13);
  }

  private static Plan clutter(long seed, double turnDeg) {
    Random random = new Random(seed);
    Mounting turn = Mounting.FREE.turned(turnDeg, 0);
    Supplier<Vec3> point =
        () ->
            turn.normal()
                .times(random.nextDouble(4))
                .plus(turn.right().times(random.nextDouble(4)))
                .withZ(random.nextDouble(3));
    List<Wall> walls =
        Stream.generate(
                () ->
                    Wall.of(point.get(), point.get(), Material.values()[1 + random.nextInt(4)])
                        .withHeight(random.nextDouble(1, 3)))
            .limit(8)
            .toList();
    Surface[] panels =
        Stream.generate(
                () ->
                    new Surface(
                        point.get(),
                        Grid.of(5, 3),
                        Hardware.IDEAL.withPitch(new Pitch(0.1, 0.08)),
                        Mounting.FREE.turned(
                            random.nextDouble(-180, 180) + turnDeg, random.nextDouble(-30, 30))))
            .limit(2)
            .toArray(Surface[]::new);
    return between(point.get(), point.get(), walls, panels)
        .withBaseStation(station -> station.withAzimuthDeg(turnDeg));
  }

  private static void assertSame(ComplexMatrix actual, ComplexMatrix expected) {
    if (expected.power() == 0) {
      assertThat(actual.power()).isZero();
    } else {
      assertThat(Naive.error(actual, Naive.of(expected))).isLessThan(1e-9);
    }
  }

  @Test
  void linksAreReciprocalAndTurnWithTheScene() {
    for (int seed = 0; seed < 60; seed++) {
      Plan plan = clutter(seed, 0);
      Layout layout = plan.layout();
      Channels there = channels(plan);
      Channels back =
          channels(
              between(
                  layout.users().get(0).position(),
                  layout.baseStation().position(),
                  layout.walls(),
                  layout.surfaces().get(1),
                  layout.surfaces().get(0)));
      assertSame(back.link(0, 1).transposed(), there.link(0, 1));
      assertSame(back.link(1, Link.USERS), there.link(Link.BASE_STATION, 0));
      assertSame(
          back.link(Link.BASE_STATION, Link.USERS), there.link(Link.BASE_STATION, Link.USERS));
      Channels turned =
          channels(clutter(seed, 37).withBaseStation(station -> station.withAntennas(4)));
      channels(plan.withBaseStation(station -> station.withAntennas(4)))
          .links()
          .forEach((link, matrix) -> assertSame(turned.links().get(link), matrix));
    }
  }

  @Test
  void theQuickSortingOfWallsAgreesWithTryingEveryRay() {
    int partly = 0;
    for (int seed = 0; seed < 200; seed++) {
      Plan plan = clutter(seed, 0);
      AntennaArray a = Cell.first(plan).relays().get(0).array();
      AntennaArray b = Cell.first(plan).relays().get(1).array();
      Obstacles obstacles = Obstacles.of(plan);
      ComplexMatrix open =
          channels(plan.withLayout(layout -> layout.withWalls(List.of()))).link(0, 1);
      ComplexMatrix walled =
          channels(
                  plan.withLayout(
                      layout ->
                          layout.withWalls(
                              layout.walls().stream()
                                  .map(wall -> wall.withLossDb(OptionalDouble.of(10)))
                                  .toList())))
              .link(0, 1);
      partly += obstacles.between(a.outline(), b.outline()).edges().size();
      for (int pair = 0; pair < 225; pair++) {
        int i = pair / 15;
        int j = pair % 15;
        long crossed =
            IntStream.range(0, 8)
                .filter(
                    w ->
                        !obstacles.carries(w, a.terminal())
                            && !obstacles.carries(w, b.terminal())
                            && obstacles.crosses(w, a.x[i], a.y[i], a.z[i], b.x[j], b.y[j], b.z[j]))
                .count();
        assertThat(walled.power(j, i))
            .isCloseTo(open.power(j, i) * Math.pow(0.1, crossed), withinPercentage(1e-6));
      }
    }
    assertThat(partly).isGreaterThan(100);
  }

  @Test
  void nothingGetsBehindAPanelNotEvenScattering() {
    Plan plan =
        between(new Vec3(5, 0, 0), new Vec3(-5, 1, 0), List.of(), panel(Vec3.ZERO, 0, 4))
            .withRadio(radio -> radio.withRicianFactor(0));
    assertThat(channels(plan).link(0, Link.USERS).power()).isZero();
    assertThat(channels(plan).link(Link.BASE_STATION, 0).power()).isPositive();
  }

  @Test
  void scatteringKeepsALinksMeanPower() {
    Plan plan =
        between(
            new Vec3(5, 0, 1),
            new Vec3(3, 3, 1),
            List.of(wall(4, -1, 1)),
            panel(new Vec3(0, 0, 1), 0, 100));
    assertThat(
            channels(plan.withRadio(radio -> radio.withRicianFactor(1)))
                .link(Link.BASE_STATION, 0)
                .power())
        .isCloseTo(channels(plan).link(Link.BASE_STATION, 0).power(), withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5, 2, 10})
  void noPassiveLinkGivesOutMoreThanItTakesIn(double metres) {
    Plan plan =
        between(
            new Vec3(metres, 0.3, 0),
            new Vec3(0, 0.3, 0),
            List.of(),
            panel(Vec3.ZERO, 0, 16),
            panel(new Vec3(metres, 0, 0), 180, 16));
    assertThat(channels(plan).links().values()).allMatch(link -> SpectralNorm.squared(link) <= 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.03, 0.09})
  void aPanelIsNotShadowedByItsOwnWall(double offset) {
    Surface tilted =
        panel(new Vec3(offset, 0, 1), 0, 32).withMounting(Mounting.FREE.turned(0, -10));
    Plan plan = between(new Vec3(5, 0, 1), new Vec3(3, 3, 1), List.of(wall(0, -2, 2)), tilted);
    assertSame(
        channels(plan).link(0, Link.USERS),
        channels(plan.withLayout(layout -> layout.withWalls(List.of()))).link(0, Link.USERS));
  }
}

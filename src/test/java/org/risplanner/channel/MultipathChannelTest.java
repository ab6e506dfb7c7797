package org.risplanner.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.Buildings;
import org.risplanner.RandomChannels;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Products;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Item;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.task.Task;

/** Links built from traced paths, against the site model's exact sums and the paths' own powers. */
class MultipathChannelTest {
  private static Surface panel(double x, double y, double azimuth, int side) {
    return new Surface(
        new Vec3(x, y, 2), Grid.of(side, side), Hardware.IDEAL, Mounting.FREE.turned(azimuth, 0));
  }

  private static Plan facing(double metres, int side) {
    return Buildings.of(28, List.of())
        .withBaseStation(station -> station.withPosition(new Vec3(3, -2, 2.5)).withAntennas(4))
        .withLayout(
            layout ->
                layout
                    .withSurfaces(List.of(panel(0, 0, 0, side), panel(metres, 0.3, 170, side)))
                    .withUsers(List.of(User.at(new Vec3(-1, 2, 1)))));
  }

  /** 1 if the two differ by no more than one common factor. */
  private static double likeness(ComplexMatrix a, ComplexMatrix b) {
    double re = 0;
    double im = 0;
    for (int row = 0; row < a.rows(); row++) {
      re += Products.innerReal(a, row, b, row);
      im += Products.innerImag(a, row, b, row);
    }
    return (re * re + im * im) / a.power() / b.power();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 5, 15})
  void inFreeSpaceEveryLinkIsTheExactSphericalWave(double metres) {
    Plan plan = facing(metres, 24);
    Channels traced = new ChannelGenerator().channels(plan, 0);
    Channels exact = new ChannelGenerator().channels(plan.withModel(Model.SITE), 0);
    for (Link link :
        List.of(
            new Link(Link.BASE_STATION, 0),
            new Link(0, 1),
            new Link(1, Link.USERS),
            new Link(Link.BASE_STATION, Link.USERS))) {
      ComplexMatrix found = traced.link(link.from(), link.to());
      ComplexMatrix wanted = exact.link(link.from(), link.to());
      assertThat(Decibels.of(found.power() / wanted.power()))
          .as(link.describe())
          .isCloseTo(0, within(0.05));
      assertThat(likeness(found, wanted)).as(link.describe()).isGreaterThan(0.998);
    }
  }

  @Test
  void aMetalWallGivesTheLinkOfThePanelsMirrorImage() {
    List<Wall> walls = Buildings.walls(Material.METAL, 50, -50, 2, 50, 2);
    walls.addAll(Buildings.walls(Material.METAL, 50, 1.5, -50, 1.5, 1));
    Plan mirrored =
        Buildings.specular(facing(3, 12), 1)
            .withLayout(
                layout ->
                    layout
                        .withWalls(walls)
                        .withSurfaces(List.of(panel(0, 0, 40, 12), panel(3, 0, 120, 12))));
    Plan open =
        mirrored
            .withModel(Model.SITE)
            .withLayout(
                layout ->
                    layout
                        .withWalls(List.of())
                        .withSurfaces(List.of(panel(0, 0, 40, 12), panel(3, 4, -120, 12))));
    ComplexMatrix image = new ChannelGenerator().channels(open, 0).link(0, 1);
    ComplexMatrix flipped = new ComplexMatrix(144, 144);
    for (int n = 0; n < 144; n++) {
      Products.addScaledRow(1, 0, image, n / 12 * 12 + 11 - n % 12, flipped, n);
    }
    ComplexMatrix found = new ChannelGenerator().channels(mirrored, 0).link(0, 1);
    assertThat(likeness(found, flipped)).isGreaterThan(0.999);
    assertThat(Decibels.of(found.power() / image.power())).isCloseTo(0, within(0.05));
  }

  @Test
  void aLinkBetweenLargePanelsHasLowRankAndSolvesAsItsExpansionDoes() {
    Plan plan =
        Examples.named("z-corridor")
            .withLayout(layout -> Allocation.setTotal(layout, 800))
            .withSolver(solver -> solver.withStarts(1));
    Channels factored = new ChannelGenerator().channels(plan, 0);
    assertThat(factored.storedLink(0, 1))
        .isInstanceOfSatisfying(
            LinkMatrix.Factored.class, link -> assertThat(link.left().rows()).isLessThan(80));
    Channels dense = factored.toBuilder().link(new Link(0, 1), factored.link(0, 1)).build();
    Solution solution = PhaseControl.of(plan, Task.on(1)).solve(factored, 0, Task.on(1));
    assertThat(solution.appliedTo(dense).rates().sumRate())
        .isCloseTo(solution.rates().sumRate(), within(1e-9));
    assertThat(PhaseControl.of(plan, Task.on(1)).solve(dense, 0, Task.on(1)).rates().sumRate())
        .isCloseTo(solution.rates().sumRate(), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, Double.POSITIVE_INFINITY})
  void theMeanOverRealizationsIsTheSumOfThePathsPowers(double ricianFactor) {
    Vec3 from = new Vec3(1.5, 2.2, 2.5);
    Vec3 to = new Vec3(8.3, 1.1, 1.2);
    Plan plan =
        Buildings.room()
            .withEnvironment(old -> old.withDiffraction(false))
            .withRadio(radio -> radio.withRicianFactor(ricianFactor))
            .withBaseStation(station -> station.withPosition(from))
            .withLayout(layout -> layout.withUsers(List.of(new User(to, 1, 0))));
    ChannelGenerator model = new ChannelGenerator();
    DoubleSummaryStatistics powers =
        IntStream.range(0, 3000)
            .mapToDouble(
                realization ->
                    model.channels(plan, realization).link(Link.BASE_STATION, Link.USERS).power())
            .summaryStatistics();
    assertThat(Decibels.of(powers.getAverage())).isCloseTo(-65.32, within(0.2));
    assertThat(powers.getMax() / powers.getMin()).isGreaterThan(100);
    assertThat(plan.isRandom()).isTrue();
  }

  @Test
  void aCentimetreHardlyChangesTheOfficesRate() {
    Plan office = Examples.named("office").withSampling(sampling -> sampling.withRealizations(6));
    double rate = Evaluator.evaluate(office, 2).averages().sumRate().mean();
    for (int k = 0; k < 3; k++) {
      Item user = Item.user(k);
      Vec3 step = k == 1 ? new Vec3(0, 0.01, 0) : new Vec3(0.01, 0, 0);
      Plan moved =
          office.withLayout(layout -> Edits.move(layout, user, layout.positionOf(user).plus(step)));
      assertThat(Evaluator.evaluate(moved, 2).averages().sumRate().mean())
          .isCloseTo(rate, within(0.15))
          .isNotEqualTo(rate);
    }
  }

  @Test
  void anAbandonedTraceEndsAndLeavesTheCacheWhole() {
    Plan room = Buildings.randomRoom(new Random(77));
    Vec3 from = new Vec3(0.2, 0.3, 1);
    Vec3 to = new Vec3(9.5, 7.7, 1);
    AtomicInteger asked = new AtomicInteger();
    List<Double> gains = new ArrayList<>();
    Task.runUnless(
        () -> asked.incrementAndGet() > 20, () -> gains.add(Buildings.gainDb(room, from, to)));
    assertThat(gains).isEmpty();
    // Another frequency, by one part in 10¹², is traced from nothing.
    assertThat(Buildings.gainDb(room, from, to))
        .isCloseTo(
            Buildings.gainDb(
                room.withRadio(radio -> radio.withFrequencyHz(radio.frequencyHz() * (1 + 1e-12))),
                from,
                to),
            within(1e-6));
  }

  /** With 48 a side the link is interpolated, and with 24 it is a sum of outer products. */
  @ParameterizedTest
  @CsvSource({"24, 2", "24, 15", "48, 1.5", "48, 6"})
  void aCompactLinkBringsThePowerOfTheDenseOneWithinAHundredthOfADecibel(int side, double metres) {
    Plan square =
        facing(metres, side)
            .withLinks(LinkSet.CHAIN)
            .withSolver(solver -> solver.withStarts(1).withIterations(30));
    // The last row is not full, and one panel is wider than it is high.
    Plan plan =
        square.withLayout(
            layout ->
                layout
                    .withSurfaces(
                        List.of(
                            layout
                                .surfaces()
                                .get(0)
                                .withGrid(new Grid(side, side, side * side - 5)),
                            panel(metres, 0.3, 150, side).withGrid(Grid.of(2 * side, side / 2))))
                    .withUsers(List.of(User.at(new Vec3(-1, 4, 1)))));
    Channels compact = new ChannelGenerator().channels(plan, 0);
    assertThat(compact.storedLink(0, 1))
        .isInstanceOf(side == 48 ? LinkMatrix.Interpolated.class : LinkMatrix.Factored.class);
    ComplexMatrix exact = new ChannelGenerator().channels(plan.withModel(Model.SITE), 0).link(0, 1);
    Channels dense = compact.toBuilder().link(new Link(0, 1), exact).build();
    Solution solution = PhaseControl.of(plan, Task.on(1)).solve(compact, 0, Task.on(1));
    assertThat(Decibels.of(solution.receivedWatts(compact)[0] / solution.receivedWatts(dense)[0]))
        .isCloseTo(0, within(0.01));
    ComplexMatrix sent = RandomChannels.matrix(4, exact.columns(), 1, 7);
    ComplexMatrix found = new ComplexMatrix(4, exact.rows());
    ComplexMatrix wanted = new ComplexMatrix(4, exact.rows());
    compact.storedLink(0, 1).addProductTransposed(sent, found);
    Products.addProductTransposed(sent, exact, wanted);
    assertThat(likeness(found, wanted)).isGreaterThan(0.999);
    assertThat(compact.storedLink(0, 1).powerBound()).isGreaterThan(0.99 * exact.power());
  }

  @Test
  void theLimitCountsWhatIsStored() {
    Plan large = facing(15, 128);
    assertThat(large.coefficients()).isGreaterThan(5 * Limits.MOST_COEFFICIENTS);
    assertThatThrownBy(() -> large.withModel(Model.SITE)).hasMessageContaining("50 million");
    assertThatThrownBy(() -> large.withRadio(radio -> radio.withEstimationError(0.1)))
        .hasMessageContaining("50 million");
    Channels channels = new ChannelGenerator().channels(large, 0);
    assertThatThrownBy(channels::links).hasMessageContaining("50 million");
    assertThatThrownBy(() -> channels.link(0, 1)).hasMessageContaining("50 million");
  }
}

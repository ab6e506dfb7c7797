package org.risplanner.propagation.tracing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.risplanner.Buildings.gainDb;
import static org.risplanner.Buildings.paths;
import static org.risplanner.Buildings.walls;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.risplanner.Buildings;
import org.risplanner.math.Complex;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Environment;
import org.risplanner.plan.Material;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Wall;
import org.risplanner.propagation.Interaction;
import org.risplanner.propagation.PathPhases;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.PropagationPath;

class DiffractionTest {

  /**
   * Fresnel's knife edge, midway along 20 m at 3.5 GHz. The two polarisations lie either side of
   * it.
   */
  @ParameterizedTest
  @CsvSource({"0,-6.0", "0.5,-10.6", "1,-14.4", "2,-19.7"})
  void aMetalScreensEndAndTopAreKnifeEdges(double depth, double expectedDb) {
    double end =
        againstFreeSpace(walls(Material.METAL, 1000, 10, 0, 10, -5000), new Vec3(20, -depth, 500));
    double top =
        againstFreeSpace(
            walls(Material.METAL, 500, 10, 5000, 10, -5000), new Vec3(20, 0, 500 - depth));
    assertThat(end).isCloseTo(expectedDb, within(1.0)).isLessThan(top);
    assertThat(top).isCloseTo(expectedDb, within(1.0));
    assertThat((end + top) / 2).isCloseTo(expectedDb, within(0.2));
  }

  private static double againstFreeSpace(List<Wall> screen, Vec3 to) {
    Vec3 from = new Vec3(0, 0, 500);
    return gainDb(Buildings.of(3.5, screen), from, to)
        - gainDb(Buildings.of(3.5, List.of()), from, to);
  }

  @Test
  void theTransitionFunctionIsItsIntegral() {
    for (double x : new double[] {0, 0.3, 1.234, 5.9, 6.1, 20}) {
      // Along τ = x + s e^{−jπ/4} the integrand dies away and no longer oscillates much.
      Complex sum = Complex.ZERO;
      for (double s = 5e-5; s < 6; s += 1e-4) {
        sum =
            sum.plus(
                Complex.polar(
                    1e-4 * Math.exp(-s * s - Math.sqrt(2) * x * s), -Math.sqrt(2) * x * s));
      }
      Complex expected = sum.times(Complex.polar(2, Math.PI / 4));
      assertThat(TransitionFunction.overRoot(x).minus(expected).power())
          .isLessThan(1e-8 * expected.power());
    }
  }

  /** Each is far from any other edge: a path is diffracted only once. */
  static Stream<Arguments> boundaries() {
    Vec3 sideways = new Vec3(0, 1e-4, 0);
    Vec3 source = new Vec3(-4, -2, 1.4);
    return Stream.of(Material.METAL, Material.CONCRETE, Material.GLASS)
        .flatMap(
            material ->
                Stream.of(
                    Arguments.of(
                        "shadow of an end",
                        walls(material, 100, 0, 0, 0, -30),
                        source,
                        new Vec3(6, 3, 1.1),
                        sideways),
                    Arguments.of(
                        "reflection at an end",
                        walls(material, 100, 0, 0, 0, -30),
                        source,
                        new Vec3(-6, 3, 1.1),
                        sideways),
                    Arguments.of(
                        "shadow of a corner",
                        walls(material, 100, 30, 0, 0, 0, 0, -30),
                        new Vec3(-2, -4, 1.4),
                        new Vec3(3, 6, 1.1),
                        sideways),
                    Arguments.of(
                        "reflection at a corner",
                        walls(material, 100, 30, 0, 0, 0, 0, -30),
                        source,
                        new Vec3(-6, 3, 1.1),
                        sideways),
                    Arguments.of(
                        "shadow of a top",
                        walls(material, 1.5, 0, 30, 0, -30),
                        source,
                        new Vec3(4, 1, 1.6),
                        new Vec3(0, 0, 1e-4)),
                    Arguments.of(
                        "reflection at a top",
                        walls(material, 1.5, 0, 30, 0, -30),
                        source,
                        new Vec3(-4, 1, 1.6),
                        new Vec3(0, 0, 1e-4))));
  }

  @ParameterizedTest(name = "{0} {index}")
  @MethodSource("boundaries")
  void theMeanAndEveryRealizationAreContinuousAcrossABoundary(
      String name, List<Wall> walls, Vec3 from, Vec3 boundary, Vec3 step) {
    Plan plan = Buildings.of(5.5, walls).withEnvironment(Environment::outdoors);
    Plan rays = plan.withEnvironment(environment -> environment.withDiffraction(false));

    PathSet on = paths(plan, from, boundary);
    Complex jump =
        field(paths(rays, from, boundary.plus(step)), 0)
            .minus(field(paths(rays, from, boundary.minus(step)), 0));
    assertThat(jump.power()).as("the jump without diffraction").isGreaterThan(1e-2 * on.meanGain());
    for (Vec3 beside : List.of(boundary.plus(step), boundary.minus(step))) {
      assertThat(gainDb(plan, from, beside)).isCloseTo(Decibels.of(on.meanGain()), within(0.03));
      // The strongest path changes by 6 dB here, so paths at the end of the range come and go.
      for (int realization = 0; realization < 5; realization++) {
        assertThat(
                field(paths(plan, from, beside), realization).minus(field(on, realization)).power())
            .isLessThan(1e-3 * on.meanGain());
      }
    }
  }

  private static Complex field(PathSet set, int realization) {
    List<Complex> factors = new PathPhases(set.paths(), set.wavelength()).realization(realization);
    return IntStream.range(0, factors.size())
        .mapToObj(i -> factors.get(i).times(set.paths().get(i).field()))
        .reduce(Complex.ZERO, Complex::plus);
  }

  @Test
  void theRealizationsAverageToTheMeanGain() {
    Plan plan =
        Buildings.of(2.4, walls(Material.METAL, 3, 0, 0, 0, -30))
            .withEnvironment(Environment::outdoors);
    PathSet set = paths(plan, new Vec3(-20, -1, 0.5), new Vec3(30, 2, 0.8));
    double powers = set.paths().stream().mapToDouble(PropagationPath::gain).sum();
    assertThat(set.meanGain()).isLessThan(powers / 4);
    assertThat(
            IntStream.range(0, 4000)
                .mapToDouble(realization -> field(set, realization).power())
                .average()
                .orElseThrow())
        .isCloseTo(set.meanGain(), withinPercentage(4));
  }

  @Test
  void aJoinInAStraightWallAndAnInnerCornerAreNoEdges() {
    List<Wall> walls = walls(Material.CONCRETE, 3, 0, 0, 4, 0);
    walls.addAll(walls(Material.METAL, 3, 4, 0, 8, 0, 8, 5, 0, 5, 0, 0));
    Plan plan =
        Buildings.of(2.4, walls)
            .withEnvironment(
                environment -> environment.indoors(3).withReflections(OptionalInt.of(2)));
    assertThat(kinds(paths(plan, new Vec3(2, 1, 1), new Vec3(6, 1.01, 1))))
        .doesNotContain(Interaction.Kind.EDGE_DIFFRACTION, Interaction.Kind.TOP_DIFFRACTION);
  }

  @Test
  void aTallWallHasAnEdgeAboveTheLowOneThatContinuesIt() {
    List<Wall> walls = walls(Material.METAL, 50, 0, -500, 0, 0);
    walls.addAll(walls(Material.METAL, 2, 0, 0, 0, 500));
    Plan plan = Buildings.of(2.4, walls);
    assertThat(kinds(paths(plan, new Vec3(-5, -1, 9), new Vec3(5, -1, 9))))
        .contains(Interaction.Kind.EDGE_DIFFRACTION);
    assertThat(kinds(paths(plan, new Vec3(-5, -1, 1), new Vec3(5, -1, 1))))
        .doesNotContain(Interaction.Kind.EDGE_DIFFRACTION);
  }

  private static List<Interaction.Kind> kinds(PathSet set) {
    return set.paths().stream()
        .flatMap(path -> path.course().interactions().stream())
        .map(Interaction::kind)
        .toList();
  }
}

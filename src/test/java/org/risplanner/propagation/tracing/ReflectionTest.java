package org.risplanner.propagation.tracing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.risplanner.Buildings.gainDb;
import static org.risplanner.Buildings.paths;
import static org.risplanner.Buildings.specular;
import static org.risplanner.Buildings.walls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.Buildings;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Environment;
import org.risplanner.plan.LevelSlab;
import org.risplanner.plan.Material;
import org.risplanner.plan.Plan;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.PropagationPath;

/** The tables' values come from an independent image-method tracer. */
class ReflectionTest {
  private static final Vec3 SOURCE = new Vec3(1.5, 2.2, 2.5);
  private static final Vec3 TARGET = new Vec3(8.3, 1.1, 1.2);

  @ParameterizedTest
  @CsvSource({"0,-68.56", "1,-66.16", "2,-65.60", "4,-65.34", "6,-65.32"})
  void theRoomsMeanGainRisesWithTheReflections(int reflections, double expectedDb) {
    assertThat(gainDb(specular(Buildings.room(), reflections), SOURCE, TARGET))
        .isCloseTo(expectedDb, within(0.015));
  }

  @Test
  void theRoomsSingleReflectionsHaveTheirLengthsGainsAndWalls() {
    List<PropagationPath> paths = paths(specular(Buildings.room(), 1), SOURCE, TARGET).paths();
    assertThat(paths.stream().mapToDouble(PropagationPath::length).toArray())
        .containsExactly(
            new double[] {7.010, 7.669, 11.118, 9.947, 10.341, 7.262, 7.819}, within(0.001));
    assertThat(paths.stream().mapToDouble(path -> Decibels.of(path.gain())).toArray())
        .containsExactly(
            new double[] {-68.56, -73.48, -74.66, -79.62, -79.95, -87.73, -90.92}, within(0.01));
    assertThat(
            paths.stream()
                .map(
                    path ->
                        path.course().interactions().stream()
                            .map(met -> met.kind().key() + met.wall())
                            .collect(Collectors.joining(" "))))
        .containsExactly(
            "transmission4",
            "transmission4 wallReflection0",
            "wallReflection2",
            "wallReflection3 transmission4",
            "transmission4 wallReflection1",
            "ceilingReflection-1 transmission4",
            "transmission4 floorReflection-1");
    Vec3 bounce = paths.get(6).course().interactions().get(1).point();
    assertThat(bounce.distanceTo(SOURCE.plus(TARGET.withZ(-1.2).minus(SOURCE).times(2.5 / 3.7))))
        .isLessThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource({"1000,-101.7", "2000,-113.2"})
  void farOverTheGroundTheTwoRaysAddAsFields(double metres, double expectedDb) {
    Plan open = Buildings.of(3.5, List.of()).withEnvironment(Environment::outdoors);
    assertThat(gainDb(open, new Vec3(0, 0, 6), new Vec3(metres, 0, 1.5)))
        .isCloseTo(expectedDb, within(0.2));
  }

  @Test
  void aMetalWallGivesTheMirrorImage() {
    Plan plan = specular(Buildings.of(28, walls(Material.METAL, 100, -50, 0, 50, 0)), 5);
    Vec3 from = new Vec3(-2, 3, 40);
    Vec3 to = new Vec3(4, 1, 43);
    List<PropagationPath> paths = paths(plan, from, to).paths();
    Vec3 image = new Vec3(-2, -3, 40);
    assertThat(paths).hasSize(2);
    assertThat(paths.get(1).length()).isCloseTo(image.distanceTo(to), within(1e-5));
    assertThat(paths.get(1).arrival().distanceTo(image.minus(to).unit())).isLessThan(1e-5);
    assertThat(paths.get(1).field().re())
        .isCloseTo(
            -plan.radio().wavelength() / (4 * Math.PI * image.distanceTo(to)),
            withinPercentage(0.2));
  }

  @Test
  void everyPathOfANaiveEnumerationIsFoundOnce() {
    Random random = new Random(11);
    int compared = 0;
    for (int trial = 0; trial < 30; trial++) {
      Plan plan = specular(Buildings.randomRoom(random), 4);
      Vec3 from = Buildings.randomPoint(random);
      Vec3 to = Buildings.randomPoint(random);
      List<NaiveImages.Found> naive = NaiveImages.paths(plan, from, to, 4);
      PathSet traced = paths(plan, from, to);
      double strongest = naive.stream().mapToDouble(NaiveImages.Found::gain).max().orElseThrow();
      List<NaiveImages.Found> left = new ArrayList<>(naive);
      for (PropagationPath path : traced.paths()) {
        NaiveImages.Found match =
            Collections.min(
                left,
                Comparator.comparingDouble(found -> Math.abs(found.length() - path.length())));
        assertThat(match.length()).isCloseTo(path.length(), within(1e-5));
        assertThat(path.gain()).isCloseTo(match.gain(), withinPercentage(1));
        left.remove(match);
        compared++;
      }
      // The range is 40 dB, and the bounds that stop the beams are not quite strict.
      assertThat(left).allMatch(missed -> missed.gain() < 1e-3 * strongest);
    }
    assertThat(compared).isGreaterThan(1500);
  }

  @Test
  void swappingTheEndsChangesNothing() {
    Random random = new Random(12);
    for (int trial = 0; trial < 15; trial++) {
      Plan plan = Buildings.randomRoom(random);
      Vec3 a = Buildings.randomPoint(random);
      Vec3 b = Buildings.randomPoint(random);
      assertThat(gainDb(plan, b, a)).isCloseTo(gainDb(plan, a, b), within(0.01));
      PropagationPath there = paths(plan, a, b).paths().get(1);
      PropagationPath back = paths(plan, b, a).paths().get(1);
      assertThat(back.field().minus(there.field()).power()).isLessThan(1e-10 * there.gain());
      assertThat(back.arrival().distanceTo(there.departure())).isLessThan(1e-9);
    }
  }

  @Test
  void turningTheSceneOrCuttingAWallInTwoChangesNothing() {
    Random random = new Random(13);
    for (int trial = 0; trial < 15; trial++) {
      Plan plan = Buildings.randomRoom(random);
      Vec3 a = Buildings.randomPoint(random);
      Vec3 b = Buildings.randomPoint(random);
      double angle = 7 * random.nextDouble();
      UnaryOperator<Vec3> turn =
          at ->
              new Vec3(
                  900 + at.x() * Math.cos(angle) - at.y() * Math.sin(angle),
                  at.x() * Math.sin(angle) + at.y() * Math.cos(angle),
                  at.z());
      Plan turned =
          withEachWall(
              plan,
              wall -> Stream.of(wall.withEnds(turn.apply(wall.from()), turn.apply(wall.to()))));
      Plan cut =
          withEachWall(
              plan,
              wall -> {
                Vec3 join =
                    wall.from()
                        .plus(wall.to().minus(wall.from()).times(0.1 + 0.8 * random.nextDouble()))
                        .rounded(6);
                return Stream.of(wall.withEnds(wall.from(), join), wall.withEnds(wall.to(), join));
              });
      assertThat(gainDb(turned, turn.apply(a), turn.apply(b)))
          .isCloseTo(gainDb(plan, a, b), within(0.01));
      assertThat(gainDb(cut, a, b)).isCloseTo(gainDb(plan, a, b), within(1e-9));
    }
  }

  private static Plan withEachWall(Plan plan, Function<Wall, Stream<Wall>> change) {
    return plan.withLayout(
        layout -> layout.withWalls(layout.walls().stream().flatMap(change).toList()));
  }

  @Test
  void nothingLeaksThroughAJoin() {
    // A bend, a change of height in a straight wall, and a partition that stops at two walls'
    // faces.
    List<Wall> walls = walls(Material.METAL, 3, 0, 0, 4, 0, 8, 0, 8, 4, 4, 6, 0, 4, 0, 2, 0, 0);
    walls.set(1, walls.get(1).withHeight(4));
    walls.add(
        Wall.of(new Vec3(0.05, 2, 0), new Vec3(7.95, 2, 0), Material.METAL).withThickness(0.2));
    Plan plan =
        Buildings.of(5, walls)
            .withEnvironment(
                environment -> environment.indoors(3).withReflections(OptionalInt.of(6)));
    Vec3 inside = new Vec3(2, 1, 1.5);
    for (Wall wall : walls) {
      for (Vec3 join : List.of(wall.from(), wall.to())) {
        Vec3 beyond = inside.plus(join.withZ(1.5).minus(inside).times(2));
        assertThat(paths(plan, inside, beyond).paths()).isEmpty();
      }
    }
    assertThat(paths(plan, inside, new Vec3(4, 3, 1.5)).paths()).isEmpty();
  }

  @Test
  void aRayThatMeetsAJoinOrACornerExactlyCountsOnce() {
    List<Wall> walls = walls(Material.CONCRETE, 3, 0, 8, 0, 0, 3, 0);
    walls.addAll(walls(Material.BRICK, 3, 3, 0, 9, 0));
    Plan plan = specular(Buildings.of(5, walls), 4);
    // The straight path, one off each wall, and one off both: first at the join, then in the
    // corner.
    assertThat(paths(plan, new Vec3(2, 1, 1), new Vec3(4, 1, 1)).paths()).hasSize(4);
    assertThat(paths(plan, new Vec3(1, 1, 1), new Vec3(2, 2, 1)).paths()).hasSize(4);
    assertThat(
            paths(plan, new Vec3(2, 1, 1), new Vec3(4, -1, 1))
                .paths()
                .get(0)
                .course()
                .interactions())
        .hasSize(1);
  }

  @Test
  void aWallDrawnTwiceCountsOnce() {
    Plan once = Buildings.room();
    Plan twice =
        withEachWall(once, wall -> Stream.of(wall, wall.withEnds(wall.to(), wall.middle())));
    assertThat(gainDb(twice, SOURCE, TARGET)).isCloseTo(gainDb(once, SOURCE, TARGET), within(1e-9));
  }

  @Test
  void anAntennaDrawnOnAnOuterWallIsInside() {
    assertThat(gainDb(Buildings.room(), new Vec3(0, 2, 2), TARGET))
        .isCloseTo(gainDb(Buildings.room(), new Vec3(0.0002, 2, 2), TARGET), within(0.05));
  }

  @Test
  void clutterTakesItsLossForEachMetre() {
    Plan bare = specular(Buildings.room(), 1);
    PropagationPath path =
        paths(
                bare.withEnvironment(environment -> environment.withClutterDbPerMetre(0.5)),
                SOURCE,
                TARGET)
            .paths()
            .get(1);
    assertThat(Decibels.of(path.gain())).isCloseTo(-73.48 - 0.5 * 7.669, within(0.01));
  }

  @Test
  void aMetalBoxStopsAtTheBudgetAndSaysSo() {
    RadioMaterial metal = Material.METAL.radioMaterial();
    Plan box =
        Buildings.of(5, walls(Material.METAL, 3, 0, 0, 10, 0, 10, 6, 0, 6, 0, 0))
            .withEnvironment(
                environment ->
                    environment
                        .withFloor(LevelSlab.of(0, metal))
                        .withCeiling(LevelSlab.of(3, metal)));
    assertThat(paths(box, SOURCE, TARGET).incomplete()).isTrue();
    assertThat(paths(Buildings.room(), SOURCE, TARGET).incomplete()).isFalse();
  }

  @Test
  void whatWasTracedBeforeChangesNoAnswer() {
    Plan plan = Buildings.randomRoom(new Random(14));
    double first = gainDb(plan, SOURCE, TARGET);
    assertThat(paths(plan, SOURCE, new Vec3(30, 30, 1)).meanGain())
        .isLessThan(Decibels.toRatio(first));
    assertThat(gainDb(plan, SOURCE, TARGET)).isEqualTo(first);
  }
}

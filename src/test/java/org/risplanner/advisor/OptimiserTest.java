package org.risplanner.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.risplanner.ReleasedPlans;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.advisor.search.InitialSurfaces;
import org.risplanner.advisor.search.PlacementSearch;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.beamforming.Rates;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Item;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Rules;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.task.Task;

/** The search against grids and rules. */
public class OptimiserTest {
  private static final Task TASK = Task.on(2);

  static Plan ruled(Plan plan, UnaryOperator<Rules> change) {
    return plan.withAttachments(old -> old.withRules(change.apply(old.rules())));
  }

  static Plan mounted(Plan plan, int index, UnaryOperator<Mounting> change) {
    return plan.withLayout(
        layout -> layout.withSurface(index, old -> old.withMounting(change.apply(old.mounting()))));
  }

  static double rate(Plan plan) {
    return Evaluator.evaluate(plan, 1).averages().objective().mean();
  }

  /**
   * Weak signals and line of sight, so that the rate is exact and depends strongly on the place.
   */
  static Plan small(Model model, int elements, double... xs) {
    return Examples.alongTheAxis("", elements, xs)
        .withModel(model)
        .withLinks(LinkSet.SINGLE_BOUNCE)
        .withRadio(radio -> radio.withRicianFactor(Double.POSITIVE_INFINITY))
        .withBaseStation(station -> station.withAntennas(4).withPowerDbm(-25))
        .withLayout(
            layout ->
                layout
                    .withUsers(List.of(User.at(new Vec3(9, 4, 0)), User.at(new Vec3(12, -3, 1))))
                    .withClusters(List.of()));
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void onePlaceIsWithinOnePercentOfAGrid(Objective objective) {
    Plan plan =
        mounted(
                small(Model.ARTICLE, 16, 6),
                0,
                old -> old.withRegion(new Region(new Vec3(2, -4, 3), new Vec3(12, 4, 3))))
            .withSolver(solver -> solver.withObjective(objective).withStarts(4));
    double best = 0;
    for (double x = 2; x <= 12; x += 0.5) {
      for (double y = -4; y <= 4; y += 0.5) {
        Vec3 at = new Vec3(x, y, 3);
        best =
            Math.max(
                best, rate(plan.withLayout(layout -> Edits.move(layout, Item.surface(0), at))));
      }
    }
    assertThat(rate(plan)).isLessThan(0.97 * best);
    assertThat(rate(Optimiser.optimise(plan, TASK).plan())).isGreaterThan(0.99 * best);
  }

  @Test
  void placeAndAimAreWithinOnePercentOfAGrid() {
    Plan plan =
        mounted(
                small(Model.SITE, 9, 6),
                0,
                old -> old.withRegion(new Region(new Vec3(-2, 6, 2), new Vec3(12, 8, 2))))
            .withSolver(solver -> solver.withStarts(3));
    double best = 0;
    for (int x = -2; x <= 12; x++) {
      for (int y = 6; y <= 8; y++) {
        for (int turn = 0; turn < 19 * 4; turn++) {
          int tilt = turn / 19;
          Surface surface =
              Surface.at(new Vec3(x, y, 2), 9)
                  .withMounting(Mounting.FREE.turned(-10 * (turn % 19), -15 * tilt));
          best =
              Math.max(
                  best, rate(plan.withLayout(layout -> layout.withSurfaces(List.of(surface)))));
        }
      }
    }
    assertThat(rate(Optimiser.optimise(plan, TASK).plan())).isGreaterThan(0.99 * best);
  }

  @Test
  void twoPlacesAndTheirSplitAreWithinOnePercentOfAGrid() {
    Plan free =
        small(Model.ARTICLE, 8, 3, 7)
            .withBaseStation(station -> station.withPowerDbm(0))
            .withSolver(solver -> solver.withStarts(3));
    Plan plan =
        mounted(
            mounted(
                free, 0, old -> old.withRegion(new Region(new Vec3(0, 2, 3), new Vec3(12, 2, 3)))),
            1,
            old -> old.withRegion(new Region(new Vec3(0, -2, 3), new Vec3(12, -2, 3))));
    double best = 0;
    for (int first = 0; first <= 12; first++) {
      for (int second = 0; second <= 12; second++) {
        for (int share = 1; share < 16; share++) {
          List<Surface> pair =
              List.of(
                  Surface.at(new Vec3(first, 2, 3), share),
                  Surface.at(new Vec3(second, -2, 3), 16 - share));
          best = Math.max(best, rate(plan.withLayout(layout -> layout.withSurfaces(pair))));
        }
      }
    }
    Proposal proposal = Optimiser.optimise(plan, TASK);
    assertThat(rate(proposal.plan())).isGreaterThan(0.99 * best);
    assertThat(proposal.plan().layout().totalElements()).isEqualTo(16);
    assertThat(proposal.notes()).anyMatch(note -> note.contains("Surface 1 is outside its region"));
  }

  @Test
  void inOpenSpaceOneSurfaceGoesByTheBaseStationAndTheGainHoldsOnOtherRealizations() {
    Plan plan = ruled(Examples.twoSurfaces(), rules -> rules.withCount(new Rules.Span(1, 3)));
    Proposal proposal = Optimiser.optimise(plan, TASK);
    assertThat(proposal.plan().layout().surfaces())
        .singleElement()
        .satisfies(
            surface -> {
              assertThat(surface.elements()).isEqualTo(50);
              assertThat(surface.position().withZ(0).length()).isLessThan(2);
            });
    assertThat(proposal.before().mean()).isNotEqualTo(rate(plan));
    assertThat(rate(proposal.plan()) - rate(plan)).isCloseTo(proposal.change().mean(), within(0.3));
  }

  @Test
  void aSeedGivesTheSameAdviceOnAnyThreads() {
    Plan plan =
        small(Model.SITE, 9, 3, 7)
            .withRadio(radio -> radio.withRicianFactor(5))
            .withSampling(sampling -> sampling.withRealizations(8));
    PlacementConstraints constraints = new PlacementConstraints(plan);
    assertThat(
            PlacementSearch.of(constraints, Task.on(1))
                .run(InitialSurfaces.of(plan), 0.05, Task.on(1)))
        .isPresent()
        .isEqualTo(
            PlacementSearch.of(constraints, Task.on(1))
                .run(InitialSurfaces.of(plan), 0.05, Task.on(3)));
  }

  /** The Z-shaped corridor with its two panels anywhere in it, facing anywhere. */
  public static Plan scrambledCorridor(long seed) {
    Plan corridor = ReleasedPlans.named("z-corridor");
    Random random = new Random(seed);
    List<Surface> surfaces =
        Stream.generate(() -> new Vec3(random.nextDouble(24), random.nextDouble(13), 2.2))
            .filter(new CoverageArea(corridor)::holds)
            .limit(2)
            .map(
                at ->
                    Surface.at(at, 1024)
                        .withMounting(Mounting.FREE.turned(random.nextDouble(-180, 180), 0)))
            .toList();
    return corridor
        .withSampling(sampling -> sampling.withSeed(seed))
        .withLayout(layout -> layout.withSurfaces(surfaces));
  }

  /**
   * At a fiftieth of the effort, to keep the tests short. The benchmark does the same at full
   * effort.
   */
  @Test
  void theTwoCornerRouteIsFoundFromRandomStarts() {
    long found =
        IntStream.range(0, 20)
            .mapToObj(OptimiserTest::scrambledCorridor)
            .filter(
                plan -> {
                  List<Surface> route =
                      PlacementSearch.of(new PlacementConstraints(plan), Task.on(1))
                          .run(InitialSurfaces.of(plan), 0.02, TASK)
                          .orElseThrow();
                  double snr =
                      new RouteEstimator(
                              plan.withLayout(layout -> layout.withSurfaces(route)),
                              new FarFieldBudget(plan))
                          .snr(List.of(0, 1))[0];
                  return route.get(0).position().distanceTo(new Vec3(11.5, 1.5, 2.2)) < 3
                      && route.get(1).position().distanceTo(new Vec3(11.5, 11.5, 2.2)) < 3
                      && Rates.fromSinr(snr) > 6.25;
                })
            .count();
    assertThat(found).isGreaterThanOrEqualTo(19);
  }

  @Test
  void everyRuleIsKept() {
    Plan office =
        ReleasedPlans.named("office")
            .withLayout(
                layout ->
                    Allocation.setSurfaceCount(Allocation.setTotal(layout, 48), 3, true)
                        .withWalls(
                            layout.walls().stream()
                                .map(
                                    wall ->
                                        wall.withMountable(
                                            wall.material() == Material.CONCRETE
                                                && wall.length() > 10))
                                .toList()))
            .withBaseStation(station -> station.withPowerDbm(55));
    Region region = new Region(new Vec3(16, 10, 0), new Vec3(24, 14, 3));
    Plan plan =
        ruled(
            mounted(
                mounted(office, 2, old -> old.withLocked(true)),
                1,
                old -> old.withRegion(region).withFixedSize(true)),
            rules -> new Rules(70, null, Fixing.FLAT, new Rules.Span(1.5, 1.9), 5));
    List<Surface> surfaces = Optimiser.optimise(plan, TASK).plan().layout().surfaces();
    assertThat(surfaces).hasSize(3).contains(plan.layout().surfaces().get(2));
    // The 38 elements that the locked and the fixed size leave make a whole panel of 6 × 6.
    assertThat(surfaces).extracting(Surface::elements).containsExactlyInAnyOrder(16, 16, 36);
    assertThat(surfaces)
        .filteredOn(surface -> surface.mounting().fixedSize())
        .singleElement()
        .matches(surface -> surface.elements() == 16 && region.contains(surface.position()));
    assertThat(surfaces)
        .filteredOn(surface -> !surface.mounting().locked())
        .allSatisfy(
            surface -> {
              Vec3 at = surface.position();
              assertThat(at.z()).isBetween(1.5, 1.9);
              assertThat(Math.min(Math.min(at.x(), 24 - at.x()), Math.min(at.y(), 14 - at.y())))
                  .isCloseTo(0.13, within(0.002));
              assertThat(surface.mounting().azimuthDeg() % 90).isZero();
              assertThat(plan.layout().users())
                  .allMatch(user -> user.position().distanceTo(at) >= 5);
              assertThat(plan.layout().baseStation().position().distanceTo(at))
                  .isGreaterThanOrEqualTo(5);
            });
  }

  @Test
  void itSaysWhenNothingIsBetterAndAStopKeepsTheBestSoFar() {
    Plan plan = small(Model.SITE, 9, 6);
    AtomicBoolean stop = new AtomicBoolean();
    Proposal early =
        Optimiser.optimise(plan, new Work(1, stop::get, share -> stop.set(share > 0.1)));
    assertThat(early.notes()).contains("The search was stopped early.");
    assertThat(rate(early.plan())).isGreaterThan(rate(plan) + 1);
    Plan best = Optimiser.optimise(plan, TASK).plan();
    Proposal again = Optimiser.optimise(best, TASK);
    assertThat(again.plan()).isEqualTo(best);
    assertThat(again.notes()).containsExactly("Nothing better than the present plan was found.");
  }

  @Test
  void conflictsAreNamed() {
    Plan plan = small(Model.ARTICLE, 16, 3, 7);
    Region site = new Region(new Vec3(5, 0, 3), new Vec3(5.1, 0, 3));
    Map<String, Plan> cases =
        Map.of(
            "needs at least 17",
                ruled(
                    mounted(plan, 0, old -> old.withLocked(true)), rules -> rules.withElements(10)),
            "2 surfaces are locked",
                ruled(
                    mounted(
                        mounted(plan, 0, old -> old.withLocked(true)),
                        1,
                        old -> old.withLocked(true)),
                    rules -> rules.withCount(new Rules.Span(1, 1))),
            "has no walls", ruled(plan, rules -> rules.withFixing(Fixing.FLAT)),
            "outside the mounting heights",
                ruled(
                    mounted(plan, 0, old -> old.withRegion(site)),
                    rules -> rules.withHeights(new Rules.Span(1, 2))),
            "less than 50.00 m from an antenna", ruled(plan, rules -> rules.withClearance(50)),
            "less than 1.00 m apart",
                mounted(
                    mounted(plan, 0, old -> old.withRegion(site)), 1, old -> old.withRegion(site)),
            "outside its own region",
                mounted(plan, 0, old -> old.withRegion(site).withLocked(true)));
    cases.forEach(
        (words, impossible) ->
            assertThatThrownBy(() -> Optimiser.optimise(impossible, TASK))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words));
  }
}

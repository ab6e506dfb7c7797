package org.risplanner.advisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.advisor.placement.PlacementRepair;
import org.risplanner.advisor.search.InitialSurfaces;
import org.risplanner.advisor.search.PlacementSearch;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Rules;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;
import org.risplanner.report.text.MountingSheet;
import org.risplanner.task.Task;

/** On seeded rooms with short walls, what the advisor proposes can be bought and hung. */
class BuildableAdviceTest {
  private static final Task TASK = Task.on(2);

  /** A room with a few short partitions, which alone take panels. A metal screen hides the user. */
  private static Plan room(long seed, Fixing fixing, int elements) {
    Random random = new Random(seed);
    List<String> walls = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      double x = 2 + 4 * i + random.nextDouble();
      double y = 6 + 3 * random.nextDouble();
      double turn = random.nextDouble(-0.8, 0.8);
      double length = i == 0 ? 0.3 : random.nextDouble(1.5, 3);
      walls.add(
          AdviceText.format(
              "{\"from\": [%f, %f], \"to\": [%f, %f], \"height\": 3, \"thickness\": %f}",
              x,
              y,
              x + length * Math.cos(turn),
              y + length * Math.sin(turn),
              random.nextDouble(0.1, 0.5)));
    }
    Plan plan =
        PlanFiles.parse(
            """
        {"format": 1, "model": "site", "links": "all", "frequencyHz": 5200000000, "ricianFactor": "infinite",
         "baseStation": {"position": [0, 0, 2], "antennas": 1, "powerDbm": 0}, "noiseDbm": -90,
         "users": [{"position": [20, 1, 1.5]}], "surfaces": [],
         "walls": [{"from": [10, -5], "to": [10, 3], "material": "metal", "mountable": false}, %s]}
        """
                .formatted(String.join(", ", walls)));
    return OptimiserTest.ruled(
        plan,
        rules -> new Rules(elements, new Rules.Span(1, 3), fixing, new Rules.Span(1.5, 2.2), 1));
  }

  private static Plan with(Plan plan, List<Surface> surfaces) {
    return plan.withLayout(layout -> layout.withSurfaces(surfaces));
  }

  /** Measured from the panel's corners, and not by the advisor's own rule. */
  private static boolean hangsOn(Plan plan, Surface panel, Wall wall) {
    Vec3 side = panel.mounting().right().times(plan.widthOf(panel) / 2);
    double off =
        panel.position().withZ(0).distanceTo(wall.nearest(panel.position(), 0))
            - wall.thickness() / 2;
    return wall.mountable()
        && off > 0
        && off <= 0.5
        && panel.position().z() + plan.heightOf(panel) / 2 <= wall.height()
        && Stream.of(panel.position().plus(side), panel.position().minus(side))
            .map(wall::offsetOf)
            .allMatch(along -> along >= 0 && along <= wall.length());
  }

  @ParameterizedTest
  @CsvSource({
    "1, AUTO, 217",
    "2, FLAT, 331",
    "3, BRACKET, 97",
    "4, AUTO, 1801",
    "5, FLAT, 53",
    "6, BRACKET, 411"
  })
  void everyPanelIsOnItsWallWholeOfUseAndWithinTheBudget(long seed, Fixing fixing, int budget) {
    Plan plan = room(seed, fixing, budget);
    PlacementConstraints constraints = new PlacementConstraints(plan);
    List<Surface> searched =
        PlacementSearch.of(constraints, Task.on(1))
            .run(InitialSurfaces.of(plan), 0.02, TASK)
            .orElseThrow();
    Plan found =
        new IdleSurfaces(constraints, UnaryOperator.identity(), TASK)
            .removedFrom(with(plan, searched));
    List<Surface> panels = found.layout().surfaces();
    double rate = OptimiserTest.rate(found);
    assertThat(found.layout().totalElements()).isBetween((int) (0.9 * budget), budget);
    for (Surface panel : panels) {
      assertThat(plan.activeWalls()).anyMatch(wall -> hangsOn(plan, panel, wall));
      assertThat(panel.elements()).isEqualTo(panel.grid().columns() * panel.grid().rows());
      assertThat(MountingSheet.of(found, panels.indexOf(panel)).place())
          .startsWith("On wall")
          .doesNotContain("reaches");
      assertThat(
              OptimiserTest.rate(
                  with(plan, panels.stream().filter(other -> !other.equals(panel)).toList())))
          .isLessThan(0.996 * rate);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "FLAT"})
  void wherePanelsAreMovedToIsAlwaysOnAWall(Fixing fixing) {
    int placed = 0;
    for (long seed = 0; seed < 20; seed++) {
      Plan plan = room(seed, fixing, 0);
      PlacementConstraints constraints = new PlacementConstraints(plan);
      Random random = new Random(seed);
      for (int i = 0; i < 50; i++) {
        Surface loose =
            Surface.at(
                    new Vec3(random.nextDouble(20), random.nextDouble(12), 2),
                    random.nextInt(4, 2500))
                .withMounting(
                    Mounting.FREE.turned(random.nextDouble(-180, 180), random.nextDouble(-30, 30)));
        for (Surface panel : PlacementRepair.settle(constraints, loose).stream().toList()) {
          assertThat(plan.activeWalls()).anyMatch(wall -> hangsOn(plan, panel, wall));
          placed++;
        }
      }
    }
    assertThat(placed).isGreaterThan(500);
  }

  @Test
  void aPanelBeyondAWallsEndBreaksARuleAndOneOnAStandDoesNot() {
    Plan plan = room(1, Fixing.AUTO, 0);
    Wall wall = plan.activeWalls().get(4);
    Vec3 beyond = wall.pointAt(wall.length() + 0.3).plus(wall.normal().times(0.3)).withZ(2);
    assertThat(new PlacementConstraints(with(plan, List.of(Surface.at(beyond, 100)))).broken())
        .hasValue("Surface 1 is not wholly on a mountable wall.");
    assertThat(
            new PlacementConstraints(with(plan, List.of(Surface.at(new Vec3(14, 3, 2), 100))))
                .broken())
        .isEmpty();
  }

  @Test
  void anIdlePanelIsTakenAwayOrNamed() {
    Plan bare = room(1, Fixing.AUTO, 0);
    Surface working =
        SiteEdits.aimed(
            Surface.at(new Vec3(10, 4.5, 2), 64), new Vec3(0, 0, 2), new Vec3(20, 1, 1.5));
    Surface screened =
        Surface.at(new Vec3(10.5, -4, 2), 4)
            .withMounting(
                Mounting.FREE
                    .withFixedSize(true)
                    .withRegion(new Region(new Vec3(10.5, -4, 2), new Vec3(10.5, -4, 2))));
    Plan plan =
        with(bare, List.of(working.withMounting(working.mounting().withLocked(true)), screened));
    assertThat(Optimiser.optimise(plan, TASK).plan().layout().surfaces())
        .containsExactly(plan.layout().surfaces().get(0));
    assertThat(
            Optimiser.optimise(OptimiserTest.ruled(plan, rules -> rules.withCount(null)), TASK)
                .notes())
        .contains(
            "Surface 2 adds nothing beside the others. Allow fewer surfaces to do without it.");
  }

  @Test
  void aPlanThatHasGrownIsHeldToTheTotalThatItHad() {
    Plan plan = with(room(1, Fixing.AUTO, 0), List.of(Surface.at(new Vec3(14, 3, 2), 100)));
    assertThat(
            new PlacementConstraints(plan)
                .brokenBy(plan.withLayout(layout -> Allocation.setTotal(layout, 144))))
        .hasValue("It has 144 elements, more than the budget of 100.");
  }

  @Test
  void everyBudgetHasAWholePanelThatNearlyFillsIt() {
    for (int budget = 1; budget <= Limits.MOST_ELEMENTS; budget++) {
      Grid grid = Grid.within(budget);
      boolean sound =
          grid.isWhole()
              && grid.columns() <= 2 * grid.rows()
              && grid.elements() <= budget
              && grid.elements() >= budget - Math.sqrt(budget);
      assertThat(sound).as("%d", budget).isTrue();
    }
    assertThat(Grid.within(50)).isEqualTo(Grid.of(10, 5));
    assertThat(Grid.within(8192)).isEqualTo(Grid.of(91, 90));
  }
}

package org.risplanner.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.ReleasedPlans;
import org.risplanner.advisor.placement.CandidateSites;
import org.risplanner.advisor.search.PlacementMap;
import org.risplanner.advisor.sizing.AllocationCurve;
import org.risplanner.advisor.sizing.RateTarget;
import org.risplanner.advisor.sizing.Sizing;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.cli.Run;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Rules;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.task.Task;

class AdviceTest {
  private static final Task TASK = Task.on(2);
  private static final Plan CORNER =
      ReleasedPlans.named("l-corridor")
          .withRadio(radio -> radio.withRicianFactor(Double.POSITIVE_INFINITY))
          .withLayout(layout -> layout.withCluster(0, cluster -> cluster.withRadius(0)));

  @TempDir Path folder;

  @Test
  void thePlacementMapIsWhatTheTrueSolverGivesThere() {
    List<PlacementMap> passes = new ArrayList<>();
    PlacementMap.measure(CORNER, 0, TASK, passes::add);
    assertThat(passes).extracting(pass -> pass.map().cells().count()).hasSize(3).isSorted();
    PlacementMap map = passes.get(2);
    for (int cell : CandidateSites.spread(List.copyOf(map.surfaces().keySet()), 40)) {
      Plan moved =
          CORNER.withLayout(layout -> layout.withSurfaces(List.of(map.surfaces().get(cell))));
      assertThat(map.map().value(cell)).isCloseTo(OptimiserTest.rate(moved), within(0.1));
    }
    Surface best = map.best().orElseThrow();
    assertThat(best.position().withZ(0).distanceTo(new Vec3(14.5, 1.5, 0))).isLessThan(2.5);
    assertThat(map.at(new Vec3(5, 10, 0))).isEmpty();
  }

  @Test
  void theCurvesHaveTheArticlesShape() {
    Plan two = Examples.twoSurfaces();
    Plan hops = Examples.named("strong-hops");
    AllocationCurve split = AllocationCurve.estimate(AllocationCurve.Choices.ofSplit(two, 0), TASK);
    assertThat(peak(split)).isEqualTo(49);
    assertThat(split.estimates().get(split.present())).isCloseTo(56.7, within(1.0));
    assertThat(
            peak(AllocationCurve.estimate(AllocationCurve.Choices.ofCount(two, two, true), TASK)))
        .isOne();
    assertThat(
            peak(AllocationCurve.estimate(AllocationCurve.Choices.ofCount(hops, hops, true), TASK)))
        .isGreaterThan(3);
  }

  private static int peak(AllocationCurve curve) {
    return Collections.max(curve.estimates().entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  @Test
  void theFewestElementsFollowTheSquareLaw() {
    double snr = Math.pow(2, OptimiserTest.rate(CORNER)) - 1;
    Sizing sizing = Sizing.fewestElements(CORNER, new RateTarget(8, 0), TASK);
    assertThat(576 * Math.sqrt(255 / snr)).isBetween(29.0 * 29, 30.0 * 29);
    assertThat(sizing.plan().layout().surfaces().get(0).grid()).isEqualTo(Grid.of(30, 29));
    assertThat(OptimiserTest.rate(sizing.plan())).isGreaterThanOrEqualTo(8);
    assertThat(
            OptimiserTest.rate(
                sizing.plan().withLayout(layout -> Allocation.setTotal(layout, 29 * 29))))
        .isLessThan(8);
  }

  @Test
  void anAreaIsSizedOnItsMap() {
    Plan sized = Sizing.fewestElements(CORNER, new RateTarget(4, 0.95), TASK).plan();
    ToDoubleFunction<Plan> covered =
        plan ->
            Coverage.ofSnr(plan)
                .map(new CoverageArea(plan).cells(200), Task.on(2))
                .shareAbove(Decibels.of(15));
    assertThat(covered.applyAsDouble(sized)).isGreaterThanOrEqualTo(0.95);
    assertThat(
            covered.applyAsDouble(
                sized.withLayout(
                    layout ->
                        Allocation.setTotal(
                            layout,
                            layout.totalElements() - layout.surfaces().get(0).grid().usedRows()))))
        .isLessThan(0.95);
    assertThat(
            Sizing.fewestElements(CORNER, new RateTarget(4, 0.4), TASK).plan().layout().surfaces())
        .isEmpty();
  }

  @Test
  void theZShapedCorridorNeedsTwoPanels() {
    Plan plan =
        ReleasedPlans.named("z-corridor")
            .withLayout(
                layout ->
                    Allocation.setTotal(layout, 512)
                        .withSurface(
                            0, old -> old.withMounting(old.mounting().withFixedSize(true))))
            .withBaseStation(station -> station.withPowerDbm(54));
    Sizing sizing = Sizing.fewestPanels(plan, new RateTarget(6, 0), TASK);
    assertThat(sizing.plan().layout().surfaces())
        .extracting(Surface::elements)
        .containsExactly(256, 256);
    assertThat(sizing.plan().layout().surfaces())
        .filteredOn(surface -> surface.mounting().fixedSize())
        .hasSize(1);
    assertThat(OptimiserTest.rate(sizing.plan())).isEqualTo(sizing.achieved()).isGreaterThan(6);
  }

  @Test
  void aUserWhoIsCutOffIsNamedWithTheWall() {
    Plan plan =
        CORNER.withLayout(
            layout ->
                layout.withUsers(List.of(User.at(new Vec3(4, 1, 1)), User.at(new Vec3(5, 9, 1)))));
    assertThatThrownBy(() -> Sizing.fewestElements(plan, new RateTarget(9, 0), TASK))
        .hasMessageContainingAll(
            "No size is enough",
            "User 2 is cut off from the base station by wall 5 (concrete",
            "from surface 1 by wall 5");
  }

  @Test
  void alternativesStandBesideBothBaselines() throws IOException {
    Plan halved = CORNER.withLayout(layout -> Allocation.setTotal(layout, 288));
    Plan plan = CORNER.withAttachments(old -> old.plus(Alternative.of("Half", halved)));
    Path file = folder.resolve("plan.json");
    PlanFiles.write(plan, file);
    assertThat(PlanFiles.read(file)).isEqualTo(plan);
    JsonNode rows = Run.of("compare", file, "--json").json().get("alternatives");
    assertThat(rows.findValuesAsText("name"))
        .map(name -> name.replaceFirst(" \\(.*", ""))
        .containsExactly(
            "This plan",
            "Half",
            "No surfaces",
            "Best single surface",
            "Metal plate",
            "Base station moved to",
            "Second base station at");
    assertThat(rows.findValuesAsText("elements"))
        .containsExactly("576", "288", "0", "576", "0", "0", "0");
    assertThat(rows.get(1).get("sumRate").doubleValue())
        .isEqualTo(OptimiserTest.rate(halved))
        .isEqualTo(rows.get(1).get("fifthPercentileRate").doubleValue());
    assertThat(rows.get(3).get("sumRate").doubleValue())
        .isGreaterThan(rows.get(0).get("sumRate").doubleValue());
    assertThat(rows.get(2).get("coverage").doubleValue()).isBetween(0.5, 0.65);
  }

  @Test
  void theCommandWritesTheBestPlanOrNothing() throws IOException {
    Path file = folder.resolve("plan.json");
    Path best = folder.resolve("best.json");
    PlanFiles.write(CORNER, file);
    Run refused = Run.of("optimize", file, "--out", best, "--clearance", 40);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(best).doesNotExist();
    JsonNode answer = Run.of("optimize", file, "--out", best, "--json").json();
    assertThat(answer.get("after").doubleValue())
        .isEqualTo(OptimiserTest.rate(PlanFiles.read(best)))
        .isGreaterThan(answer.get("before").doubleValue());
  }

  @Test
  void sizingMovesNothingStopsAtTheWallsTopAndSaysWhichRuleItBreaks() {
    Plan plan =
        OptimiserTest.ruled(
            CORNER.withLayout(
                layout ->
                    layout.withSurfaces(
                        List.of(
                            Surface.at(new Vec3(15.87, 1.5, 2.9), 100)
                                .withMounting(Mounting.FREE.turned(180, 0)),
                            Surface.at(new Vec3(14.5, 0.13, 2.9), 100)
                                .withMounting(Mounting.FREE.turned(90, 0))))),
            rules -> rules.withElements(10).withHeights(new Rules.Span(1, 2)));
    Sizing sizing = Sizing.fewestElements(plan, new RateTarget(3, 0), TASK);
    assertThat(sizing.plan().layout().surfaces())
        .extracting(Surface::position)
        .containsExactly(new Vec3(15.87, 1.5, 2.9), new Vec3(14.5, 0.13, 2.9));
    assertThat(sizing.brokenRule(plan))
        .get()
        .asString()
        .contains("elements, more than the budget of 10.");
    // A tenth of a metre is left above the centres, which is 37 rows.
    assertThatThrownBy(() -> Sizing.fewestElements(plan, new RateTarget(14, 0), TASK))
        .hasMessageMatching("No size is enough: [12]\\d{3} elements.*");
  }

  @Test
  void aTargetPastTheLimitOfSizeIsAShortfallAndNotAnotherError() {
    Plan plan =
        ReleasedPlans.named("z-corridor")
            .withLayout(
                layout ->
                    layout.withUsers(
                        List.of(
                            User.at(new Vec3(21, 11.5, 1.2)), User.at(new Vec3(11.5, 6, 1.2)))));
    assertThatThrownBy(() -> Sizing.fewestElements(plan, new RateTarget(40, 0), TASK))
        .hasMessageStartingWith("No size is enough");
  }
}

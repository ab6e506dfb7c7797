package org.risplanner.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.risplanner.advisor.TwoHalls.CORNER;
import static org.risplanner.advisor.TwoHalls.EAST;
import static org.risplanner.advisor.TwoHalls.WEST;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.advisor.comparison.StationLoss;
import org.risplanner.advisor.comparison.Verdict;
import org.risplanner.advisor.search.BaseStationSearch;
import org.risplanner.analysis.Simulation;
import org.risplanner.cli.Run;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Prices;
import org.risplanner.plan.WifiChannels;
import org.risplanner.report.text.StationLossText;
import org.risplanner.report.text.VerdictText;
import org.risplanner.task.Task;

/** Base stations that are added, moved, removed or switched on again. */
class NetworkComparisonTest {
  private static final Task TASK = Task.on(2);
  private static final BaseStation OFF = CORNER.withEnabled(false);

  private static String outage(Plan plan) {
    return VerdictText.of(Verdict.brief(plan, TASK).withOutage(plan, TASK), plan);
  }

  private static String replacement(Plan plan) {
    return StationLossText.replacement(Verdict.brief(plan, TASK).withRemovals(plan, TASK), plan);
  }

  @Test
  void theVerdictSaysWhetherSurfacesMakeUpForOneThatIsOff() {
    assertThat(outage(TwoHalls.withPanel(OFF, WEST, EAST)))
        .startsWith(
            "The surfaces make up for AP-3, which is switched off. With it and no surfaces, the zone passes");
    assertThat(outage(TwoHalls.withPanel(WEST.withEnabled(false), EAST, CORNER)))
        .startsWith("The surfaces do not make up for AP-1, which is switched off.");
    assertThat(outage(TwoHalls.with(WEST, EAST, OFF)))
        .startsWith(
            "AP-3 is switched off, and no surfaces make up for it yet. With it, the zone passes")
        .containsPattern("Without it, that is 9[23]\\.\\d %\\.");
    assertThat(
            outage(
                TwoHalls.with(
                    WEST, EAST, CORNER, TwoHalls.station("", 3, 3, 5.3e9).withEnabled(false))))
        .startsWith("Base station 4 is switched off, and is not needed even without surfaces.");
  }

  @Test
  void theVerdictSaysWhichOneTheSurfacesReplace() {
    assertThat(replacement(TwoHalls.withPanel(WEST, EAST, CORNER)))
        .startsWith("The surfaces can replace AP-3: without it, the zone passes")
        .doesNotContain("AP-1");
    assertThat(replacement(TwoHalls.withPanel(WEST, EAST)))
        .startsWith("Of the 2 base stations, none can be replaced: without AP-");
    assertThat(replacement(TwoHalls.withPanel(EAST, OFF))).isEmpty();
  }

  @Test
  void withNoZonesTheUsersDecide() {
    Plan plan = TwoHalls.withPanel(WEST, EAST).withLayout(layout -> layout.withZones(List.of()));
    assertThat(replacement(plan)).isEqualTo("AP-2 is not needed even without surfaces.");
  }

  @Test
  void amongManyTheScreenKeepsTheOneThatSurfacesReplace() {
    Plan plan =
        TwoHalls.withPanel(
            WEST,
            TwoHalls.station("AP-4", 3, 3, 5.3e9),
            TwoHalls.station("AP-5", 15, 3, 5.32e9),
            TwoHalls.station("AP-6", 15, 8, 5.5e9),
            TwoHalls.station("AP-7", 3, 8, 5.52e9),
            EAST,
            CORNER);
    assertThat(replacement(plan))
        .contains("The surfaces can replace AP-3", "is not needed even without surfaces.")
        .endsWith("Link budgets picked 4 of the 7 base stations to check in full.");
  }

  @Test
  void aFurtherBaseStationLightsTheCornerOnAFreeChannel() {
    Plan added = BaseStationSearch.added(TwoHalls.withPanel(WEST, EAST), TASK).orElseThrow();
    BaseStation further = added.layout().baseStations().get(2);
    assertThat(further.powerDbm()).isEqualTo(EAST.powerDbm());
    assertThat(further.frequencyHz())
        .isNotEqualTo(EAST.frequencyHz())
        .isIn(WifiChannels.of(added.radio()));
    assertThat(Simulation.of(added).zones(TASK).passes()).isTrue();
  }

  @Test
  void theOneThatIsMovedIsTheOneThatCanBeSpared() {
    Plan plan = TwoHalls.with(OFF, WEST, TwoHalls.station("AP-4", 38, 3, 5.3e9), EAST);
    Plan moved = BaseStationSearch.moved(plan, TASK).orElseThrow();
    assertThat(moved.layout().baseStations()).contains(OFF, WEST).hasSize(4);
    assertThat(Simulation.of(plan).zones(TASK).passes()).isFalse();
    assertThat(Simulation.of(moved).zones(TASK).passes()).isTrue();
  }

  @Test
  void compareListsEachChangeWithItsCost(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("plan.json");
    PlanFiles.write(
        TwoHalls.with(OFF, WEST, EAST)
            .withAttachments(old -> old.withPrices(new Prices(100, 2, 30, 400, 5000))),
        file);
    JsonNode json = Run.of("compare", file, "--json").json();
    JsonNode rows = json.get("alternatives");
    assertThat(rows.findValuesAsText("role"))
        .containsExactly(
            "present",
            "no-surfaces",
            "switched-on",
            "moved-base-station",
            "added-base-station",
            "removed-base-station",
            "removed-base-station");
    assertThat(rows.findValues("cost"))
        .map(JsonNode::intValue)
        .containsExactly(0, 0, 5000, 400, 5000, -5000, -5000);
    assertThat(rows.findValues("baseStations"))
        .map(JsonNode::intValue)
        .containsExactly(2, 2, 3, 2, 3, 1, 1);
    assertThat(json.at("/switchedOff/outcome").asText()).isEqualTo("needed");
    assertThat(json.at("/switchedOff/allOn")).isEqualTo(rows.get(2).get("coverage"));
    assertThat(json.at("/replacement/checked")).hasSize(2);
  }

  @Test
  void aSolverForOneBaseStationStillGetsItsSecond() {
    Plan plan =
        TwoHalls.with(WEST)
            .withLayout(layout -> layout.withZones(List.of()))
            .withSolver(solver -> solver.withMethod(Method.FP));
    assertThat(
            PlanComparison.of(plan, TASK)
                .entry(PlanComparison.Role.ADDED_BASE_STATION)
                .orElseThrow()
                .baseStations())
        .isEqualTo(2);
  }

  @Test
  void oneThatOnlyInterferedSetsNoBarForTheOthers() {
    Plan plan =
        TwoHalls.with(
            WEST,
            EAST,
            CORNER,
            EAST.withName("AP-4").withPosition(new Vec3(33, 4, 2)).withEnabled(false));
    assertThat(outage(plan))
        .startsWith("AP-4 is switched off, and is not needed")
        .endsWith("so assign channels before you decide.");
    assertThat(StationLoss.ofRemovals(plan, TASK))
        .hasSize(3)
        .allMatch(
            loss ->
                loss.whole().zones().passes() && loss.outcome(plan) == StationLoss.Outcome.NEEDED);
  }

  @Test
  void aYesThatRestsOnLosslessPanelsSaysSo() {
    Plan plan = TwoHalls.withPanel(OFF, WEST, EAST);
    DoubleFunction<Plan> losing =
        lossDb ->
            plan.withLayout(
                layout ->
                    layout.withEachSurface(
                        surface -> surface.withHardware(surface.hardware().withLossDb(lossDb))));
    assertThat(outage(losing.apply(0)))
        .startsWith("The surfaces make up")
        .contains("assumes lossless panels");
    assertThat(outage(losing.apply(0.1)))
        .startsWith("The surfaces make up")
        .doesNotContain("lossless");
  }
}

package org.risplanner.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.risplanner.advisor.TwoHalls.CORNER;
import static org.risplanner.advisor.TwoHalls.EAST;
import static org.risplanner.advisor.TwoHalls.WEST;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.advisor.search.InitialSurfaces;
import org.risplanner.advisor.search.PlacementSearch;
import org.risplanner.advisor.search.WeakPlaces;
import org.risplanner.advisor.sizing.RateTarget;
import org.risplanner.advisor.sizing.Sizing;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.Signal;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Rules;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.User;
import org.risplanner.task.Task;

/** Placing and sizing surfaces among several base stations. */
class NetworkPlacementTest {
  private static final Task TASK = Task.on(2);

  private static double estimate(Plan plan, Vec3 point) {
    RouteEstimator routes =
        new RouteEstimator(
            plan, new FarFieldBudget(plan), plan.layout().surfaces(), List.of(User.at(point)));
    return Decibels.of(routes.snr(routes.listedOrder())[0]);
  }

  @Test
  void linkBudgetsGiveTheMapsSinr() {
    Plan plan =
        TwoHalls.with(CORNER.withEnabled(false), WEST, TwoHalls.station("AP-4", 16, 5, 5.18e9));
    Vec3 point = new Vec3(14, 4, 1);
    Signal signal = Simulation.of(plan).field(TASK).forAntenna(User.at(point)).get().apply(point);
    assertThat(signal.snrDb() - signal.sinrDb()).isGreaterThan(20);
    assertThat(estimate(plan, point)).isCloseTo(signal.sinrDb(), within(0.1));
  }

  @Test
  void anyBaseStationThatIsOnFeedsASurface() {
    Vec3 dark = new Vec3(38, 8, 1);
    assertThat(estimate(TwoHalls.withPanel(CORNER.withEnabled(false), WEST, EAST), dark))
        .isGreaterThan(10)
        .isCloseTo(estimate(TwoHalls.withPanel(EAST), dark), within(1e-9));
  }

  @Test
  void aSurfaceKeepsClearOfEachBaseStationThatIsOn() {
    Surface near = TwoHalls.PANEL.withPosition(EAST.position().plus(new Vec3(0.5, 0, 0)));
    assertThat(new PlacementConstraints(TwoHalls.with(WEST, EAST)).fault(near))
        .contains("is less than 1.00 m from an antenna");
    assertThat(new PlacementConstraints(TwoHalls.with(EAST.withEnabled(false), WEST)).fault(near))
        .contains("is not wholly on a mountable wall");
  }

  @Test
  void theSearchLightsTheDarkCornerFromTheSecondBaseStation() {
    Plan plan = TwoHalls.with(WEST, EAST);
    assertThat(WeakPlaces.targets(plan, TASK))
        .hasSize(6)
        .allMatch(user -> TwoHalls.isInCorner(user.position()));
    List<Surface> found =
        PlacementSearch.of(new PlacementConstraints(plan), TASK)
            .run(InitialSurfaces.of(plan), 0.01, TASK)
            .orElseThrow();
    assertThat(Simulation.of(plan).zones(TASK).passes()).isFalse();
    assertThat(
            Simulation.of(plan.withLayout(layout -> layout.withSurfaces(found)))
                .zones(TASK)
                .passes())
        .isTrue();
  }

  @Test
  void sizingFindsTheStepOfWifisTable() {
    Plan plan =
        TwoHalls.withPanel(WEST, EAST).withSolver(solver -> solver.withThroughput(Throughput.WIFI));
    // 1.5 bit/s/Hz lies between two steps, and the upper one needs 16 dB.
    Sizing sized = Sizing.fewestElements(plan, new RateTarget(1.5, 0.97), TASK);
    assertThat(sized.achieved()).isCloseTo(0.7 * 51.6 / 20, within(1e-9));
    assertThat(
            Simulation.of(TwoHalls.requiring(sized.plan(), Requirement.ofSinr(16).withShare(0.97)))
                .zones(TASK)
                .marginDb())
        .isBetween(0.0, 1.0);
  }

  @Test
  void aShortfallDoesNotAskForPowerThatCannotHelp() {
    Plan crowded =
        TwoHalls.withPanel(WEST, EAST, TwoHalls.station("AP-4", 12, 5, 5.18e9))
            .withAttachments(old -> old.withRules(old.rules().withCount(new Rules.Span(1, 1))))
            .withLayout(
                layout ->
                    layout.withEachSurface(
                        surface -> surface.withMounting(surface.mounting().withLocked(true))));
    assertThatThrownBy(() -> Sizing.fewestPanels(crowded, RateTarget.ZONES, TASK))
        .hasMessageContaining("Interference from other base stations takes")
        .hasMessageNotContaining("It needs more power");
    Plan weak =
        TwoHalls.requiring(crowded, Requirement.ofUplink(100))
            .withRadio(radio -> radio.withUserPowerDbm(-20));
    assertThatThrownBy(() -> Sizing.fewestPanels(weak, RateTarget.ZONES, TASK))
        .hasMessageContaining("The uplink limits it");
  }
}

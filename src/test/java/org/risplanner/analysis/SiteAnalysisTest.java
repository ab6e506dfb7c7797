package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.ReleasedPlans;
import org.risplanner.analysis.budget.LinkBudget;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.CoverageGrid;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.analysis.measurement.Calibration;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Preset;
import org.risplanner.plan.Radio;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.task.Task;

class SiteAnalysisTest {
  private static final Plan OFFICE = ReleasedPlans.named("office");
  private static final Plan ZIGZAG = ReleasedPlans.named("z-corridor");

  private static Evaluation once(Plan plan) {
    return Evaluator.evaluate(
        plan.withSampling(sampling -> sampling.withRealizations(1))
            .withSolver(solver -> solver.withStarts(2)),
        1);
  }

  private static List<String> warnings(Plan plan) {
    return once(plan.withSolver(solver -> solver.withIterations(1))).first().warnings();
  }

  @ParameterizedTest
  @ValueSource(strings = {"office", "l-corridor", "z-corridor", "warehouse", "street-corner"})
  void storedSitePlansGainFromTheirSurfaces(String name) {
    Evaluation evaluation = once(ReleasedPlans.named(name));
    assertThat(LinkBudget.of(evaluation, Task.on(1)).gains())
        .anyMatch(gain -> gain.with() > gain.without() + 3);
  }

  @Test
  void inTheZigzagTwoSurfacesBeatOneOfTheirSizeAnywhere() {
    Plan single =
        ZIGZAG.withLayout(
            layout -> layout.withSurfaces(List.of(Surface.at(Vec3.ZERO, layout.totalElements()))));
    CoverageArea floor = new CoverageArea(ZIGZAG);
    CoverageGrid cells = floor.cells(48);
    double best =
        IntStream.range(0, cells.count())
            .filter(floor.mask(cells))
            .mapToDouble(
                cell -> {
                  Plan placed =
                      single.withLayout(
                          layout ->
                              SiteEdits.aim(
                                  Edits.move(
                                      layout, Item.surface(0), cells.centre(cell).withZ(2.2)),
                                  0));
                  return Coverage.ofSnr(placed).at(ZIGZAG.layout().usersCentre());
                })
            .max()
            .orElseThrow();
    assertThat(Decibels.of(once(ZIGZAG).first().solution().rates().sinr(0)))
        .isGreaterThan(best + 30)
        .isGreaterThan(10);
  }

  @Test
  void thePowerMapAtAUserIsThatUsersOwnFigure() {
    Evaluation evaluation = once(OFFICE);
    Coverage power = Coverage.of(OFFICE, CoverageQuantity.POWER, evaluation.first()::solution);
    Channels channels = new ChannelGenerator().channels(OFFICE, 0);
    LinkBudget budget = LinkBudget.of(evaluation, Task.on(1));
    for (int k = 0; k < 3; k++) {
      assertThat(power.at(OFFICE.layout().users().get(k).position()))
          .isCloseTo(budget.gains().get(k).powerDbm(), within(1e-6))
          .isCloseTo(
              Decibels.of(
                  1000 * channels.noiseWatts() * evaluation.first().solution().rates().sinr(k)),
              within(0.2));
    }
    assertThat(budget.lines())
        .filteredOn(line -> line.receivedDbm() > -200)
        .hasSize(3)
        .allSatisfy(
            line -> {
              double freeSpaceLoss =
                  line.metres().stream()
                          .mapToDouble(metres -> 20 * Math.log10(4 * Math.PI * metres / 0.010707))
                          .sum()
                      - 2 * Radio.DIPOLE_DBI;
              // An element half a wavelength wide has a gain of π cos θ on each side.
              assertThat(line.freeSpaceLossDb())
                  .isCloseTo(
                      freeSpaceLoss
                          - (line.via().isEmpty()
                              ? 0
                              : Decibels.of(Math.PI * Math.PI * cosines(evaluation.plan(), line))),
                      within(0.02));
              assertThat(line.arrayGainDb())
                  .isCloseTo(Decibels.of(8 * Math.pow(576, 2 * line.via().size())), within(0.6));
            });
  }

  @ParameterizedTest
  @CsvSource({
    "office,19,9",
    "office,22,7",
    "office,7,12",
    "z-corridor,21,11.5",
    "z-corridor,11.5,8",
    "warehouse,16,15",
    "openris,6,6",
    "two-surfaces,8,3"
  })
  void theSnrMapIsWhatTheSolverGivesALoneUser(String name, double x, double y) {
    Plan example =
        Examples.named(name).model() == Model.MULTIPATH
            ? ReleasedPlans.named(name)
            : Examples.named(name);
    Vec3 spot = new Vec3(x, y, example.layout().usersCentre().z());
    Plan singleUser =
        example
            .withRadio(radio -> radio.withRicianFactor(Double.POSITIVE_INFINITY))
            .withLayout(
                layout ->
                    layout
                        .withUsers(
                            List.of(RouteEstimator.targets(layout).get(0).withPosition(spot)))
                        .withClusters(List.of()));
    assertThat(Coverage.ofSnr(example).at(spot))
        .isCloseTo(Decibels.of(once(singleUser).first().solution().rates().sinr(0)), within(0.3));
  }

  @Test
  void mapsCountOnlyTheInsideOfABuildingAtAnyThreadCount() {
    Plan corner = ReleasedPlans.named("l-corridor");
    Coverage gain = Coverage.of(corner, CoverageQuantity.GAIN, () -> null);
    CoverageGrid cells = gain.floor().cells(32);
    FloorMap map = gain.map(cells, Task.on(3));
    assertThat(map.at(new Vec3(5, 10, 0))).isEmpty();
    assertThat(map.at(new Vec3(5, 1, 0)).orElseThrow()).isBetween(0.0, 1.0);
    // The leg round the corner is 39 of the corridor's 87 m².
    assertThat(map.shareAbove(20)).isCloseTo(39.0 / 87, within(0.015));
    assertThat(gain.map(cells, Task.on(1)).quantile(0.3)).isEqualTo(map.quantile(0.3));
    assertThatThrownBy(() -> gain.map(cells, Task.on(2).stoppedBy(() -> true)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void mistakesArePointedOut() {
    assertThat(
            warnings(
                OFFICE.withLayout(
                    layout ->
                        layout.withSurface(
                            0, old -> old.withMounting(old.mounting().turned(90, 0))))))
        .contains(
            "Surface 1 faces away from everything. Turn it, or aim it between its neighbours.");
    assertThat(
            warnings(
                OFFICE.withLayout(
                    layout ->
                        layout.withSurface(
                            1, old -> old.withMounting(old.mounting().turned(150, 0))))))
        .anyMatch(text -> text.startsWith("Surface 2 intersects a wall"));
    assertThat(warnings(OFFICE.withRadio(radio -> radio.withFrequencyHz(0.8e9))))
        .anyMatch(text -> text.contains("concrete only for 1 to 100 GHz"));
    assertThat(
            warnings(OFFICE.withLayout(layout -> layout.withSurface(0, Preset.OPEN_RIS::applyTo))))
        .anyMatch(text -> text.contains("OpenRIS panel, which is made for"));
    Findings reversed =
        once(ZIGZAG.withLayout(layout -> SiteEdits.reorder(layout, List.of(1, 0))))
            .first()
            .findings();
    assertThat(reversed.betterOrder()).containsExactly(1, 0);
    assertThat(reversed.blocked())
        .anyMatch(path -> path.to().equals(Item.user(0)) && path.cut().point().y() == 3);
  }

  @Test
  void calibrationFindsAKnownLossAndItsScatter() {
    Plan range =
        Examples.named("openris")
            .withLayout(
                layout ->
                    layout.withSurface(0, old -> old.withHardware(old.hardware().withBits(0))));
    double side = 16 * 0.03;
    List<Calibration.Measurement> measured =
        IntStream.range(0, 6)
            .mapToObj(
                i -> {
                  Vec3 receiver = new Vec3(8 * i - 20, 30, 0);
                  // The far-field formula for an aimed plate with continuous phases, and two 17 dBi
                  // horns.
                  double gain =
                      Math.pow(side * side / (4 * Math.PI * 8.3 * receiver.length()), 2)
                          * 30
                          / receiver.length();
                  return new Calibration.Measurement(
                      i + 2,
                      range.layout().baseStation().position(),
                      receiver,
                      Decibels.of(gain) + 34 - 6 + (i % 2 == 0 ? 1 : -1));
                })
            .toList();
    Calibration fit = Calibration.fit(range, 0, measured);
    assertThat(fit.lossDb()).isCloseTo(6, within(0.15));
    assertThat(fit.rmsDb()).isCloseTo(1, within(0.15));
    assertThat(range.layout().surfaces().get(0).hardware().lossDb()).isEqualTo(8.1);
    assertThatThrownBy(
            () ->
                Calibration.fit(
                    range,
                    0,
                    List.of(
                        new Calibration.Measurement(
                            9, new Vec3(0, -5, 0), new Vec3(1, 5, 0), -50))))
        .hasMessageContaining("Row 9")
        .hasMessageContaining("behind");
  }

  @Test
  void bandwidthAndNoiseFigureGiveTheNoise() {
    assertThat(Radio.DEFAULT.withBandwidthHz(20e6).withNoiseFigureDb(5).noiseDbm())
        .isCloseTo(-173.975 + 73.010 + 5, within(0.001));
    assertThat(OFFICE.radio().withBandwidthHz(10e6).noiseDbm())
        .isCloseTo(OFFICE.radio().noiseDbm() - 10, within(1e-9));
  }

  private static double cosines(Plan plan, LinkBudget.Line line) {
    Surface surface = plan.layout().surfaces().get(line.via().get(0));
    return Stream.of(
            plan.layout().baseStation().position(),
            plan.layout().users().get(line.user()).position())
        .mapToDouble(end -> end.minus(surface.position()).unit().dot(surface.mounting().normal()))
        .reduce(1, (a, b) -> a * b);
  }
}

package org.risplanner.analysis.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.SignalField;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Control;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Grid;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Model;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.User;
import org.risplanner.plan.Zone;
import org.risplanner.task.Task;

/** A user, a zone as small as a user, and the map, all at one place. */
class LocalMeanTest {
  private static final Vec3 PLACE = new Vec3(14.4, 10, 1.2);

  private static Plan corridor(Model model, Control control, int bits, double ricianFactor) {
    Plan base = Examples.named("l-corridor");
    return base.withModel(model)
        .withLinks(model == Model.MULTIPATH ? LinkSet.ALL : LinkSet.CHAIN)
        .withRadio(radio -> radio.withSubcarriers(1).withRicianFactor(ricianFactor))
        .withSampling(sampling -> sampling.withRealizations(200))
        .withSolver(
            solver ->
                solver
                    .withControl(control)
                    .withCodebookSize(2)
                    .withStarts(1)
                    .withThroughput(Throughput.SHANNON)
                    .withObjective(
                        control == Control.PER_DRAW ? Objective.SUM_RATE : Objective.COVERAGE))
        .withBaseStation(station -> station.withAntennas(2))
        .withLayout(
            layout ->
                layout
                    .withUsers(List.of(User.at(PLACE)))
                    .withClusters(List.of())
                    .withZones(
                        List.of(
                            Zone.of(
                                    "Desk",
                                    Zone.rectangle(
                                        PLACE.minus(new Vec3(0.01, 0.01, 0)),
                                        PLACE.plus(new Vec3(0.01, 0.01, 0))),
                                    Requirement.ofSinr(60))
                                .withUsers(0)))
                    .withEachSurface(
                        surface ->
                            surface
                                .withGrid(Grid.of(10, 10))
                                .withHardware(surface.hardware().withBits(bits).withLossDb(1))));
  }

  static Stream<Arguments> everyControlAndModel() {
    return Stream.of(Model.values())
        .flatMap(
            model ->
                Stream.of(Control.values())
                    .flatMap(
                        control ->
                            Stream.of(
                                Arguments.of(model, control, 0, Double.POSITIVE_INFINITY),
                                Arguments.of(model, control, 2, 3.0))));
  }

  @ParameterizedTest
  @MethodSource("everyControlAndModel")
  void theZoneAndTheMapGiveTheUsersMeanOverManyRealizations(
      Model model, Control control, int bits, double ricianFactor) {
    Plan plan = corridor(model, control, bits, ricianFactor);
    Task task = Task.on(2);
    Simulation simulation = Simulation.of(plan);
    List<Double> sinrs = new ArrayList<>();
    simulation.solve(task, solution -> sinrs.add(solution.rates().sinr(0, 0)));
    double user = Decibels.of(sinrs.stream().mapToDouble(each -> each).average().orElseThrow());
    SignalField field = simulation.field(task);
    double map = Coverage.ofInstalled(plan, CoverageQuantity.SINR, field).at(PLACE);
    assertThat(map).isCloseTo(user, within(0.7));
    assertThat(60 + ZoneCheck.of(plan, field, 30, task).marginDb()).isCloseTo(map, within(0.1));
    assertThat(Coverage.ofInstalled(plan, CoverageQuantity.MARGIN, field).at(PLACE))
        .isCloseTo(map - 60, within(1e-9));
    assertThat(Coverage.ofInstalled(plan, CoverageQuantity.RATE, field).at(PLACE))
        .isCloseTo(100 * Math.log1p(Decibels.toRatio(map)) / Math.log(2), within(1e-6));
    assertThat(Coverage.ofInstalled(plan, CoverageQuantity.LEVEL, field).at(PLACE))
        .isCloseTo(map + plan.radio().noiseDbm() - 3.01, within(0.01));
  }
}

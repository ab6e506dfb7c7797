package org.risplanner.beamforming.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.MeanChannels;
import org.risplanner.channel.link.LinkStatistics;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.network.Cell;
import org.risplanner.channel.network.CellCoupling;
import org.risplanner.math.RandomStream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

class CoverageObjectiveTest {
  private static final List<Vec3> POINTS =
      List.of(new Vec3(12.5, 8, 1.2), new Vec3(16, 15, 1.2), new Vec3(25, 14.5, 1.2));

  @ParameterizedTest
  @CsvSource({
    "site, 0, true,",
    "site, 2, false,",
    "multipath, 0, false,",
    "multipath, 1, true,",
    "site, 0, true, NONE",
    "site, 0, false, NONE",
    "site, 1, true, JOINT"
  })
  void theGradientThroughTwoHopsIsThatOfFiniteDifferences(
      String model, int bits, boolean logarithmic, Cooperation second) {
    Plan one =
        Examples.named("z-corridor")
            .withModel(Keyed.parse("model", model, Model.values()))
            .withLayout(
                layout ->
                    Edits.setBits(layout, bits)
                        .withEachSurface(surface -> surface.withGrid(Grid.of(4, 3))));
    // So strong that the second one's reflections rise over the noise.
    BaseStation strong = one.layout().baseStation().withPowerDbm(90);
    Plan plan =
        second == null
            ? one
            : one.withSolver(solver -> solver.withCooperation(second))
                .withLayout(
                    layout ->
                        layout.withBaseStations(
                            List.of(
                                strong,
                                strong.withPosition(strong.position().plus(new Vec3(1, 0.5, 0))))));
    double[] angles = DoubleStream.generate(RandomStream.of(3)::angle).limit(24).toArray();
    double[] gradient = new double[24];
    CoverageObjective first = objective(plan, point -> 1e-30);
    first.evaluate(angles, gradient);
    // Against interference, a few dB is all that a point can have.
    CoverageObjective objective =
        objective(
            plan,
            point ->
                second == Cooperation.NONE
                    ? 4 / Cell.first(plan).transmitSnr()
                    : 1.2 * first.gains(point)[0]);
    objective.setStage(new CoverageObjective.Stage(2, logarithmic, 1));
    objective.evaluate(angles, gradient);
    double largest = Arrays.stream(gradient).map(Math::abs).max().orElseThrow();
    assertThat(largest).isGreaterThan(1e-3);
    for (int n = 0; n < 24; n++) {
      double[] up = angles.clone();
      double[] down = angles.clone();
      up[n] += 1e-5;
      down[n] -= 1e-5;
      assertThat(
              (objective.evaluate(up, new double[24]) - objective.evaluate(down, new double[24]))
                  / 2e-5)
          .as("element " + n)
          .isCloseTo(gradient[n], within(1e-5 * largest));
    }
  }

  private static CoverageObjective objective(Plan plan, IntToDoubleFunction leastGain) {
    Subcarrier carrier = Subcarrier.carrier(plan.radio());
    ChannelGenerator generator = new ChannelGenerator(TraceAccuracy.DRAFT);
    List<Cell> cells = Cell.all(plan);
    return new CoverageObjective(
        IntStream.range(0, cells.size())
            .mapToObj(
                b ->
                    new CoverageObjective.Feed(
                        b, field(generator.statistics(cells.get(b), carrier))))
            .toList(),
        CellCoupling.of(plan),
        IntStream.range(0, POINTS.size())
            .mapToObj(
                s ->
                    new AreaPoint(
                        cells.stream()
                            .map(
                                cell ->
                                    new AreaSample(
                                        IntStream.range(0, 3)
                                            .mapToObj(
                                                generator
                                                    .model(cell)
                                                    .pointLinks(carrier, User.at(Vec3.ZERO), 0)
                                                    .get()
                                                    .apply(POINTS.get(s)))
                                            .toList(),
                                        leastGain.applyAsDouble(s),
                                        0))
                            .toList(),
                        1))
            .toList(),
        Task.on(2));
  }

  /**
   * The gradient counts diffuse power as constant, so there is none here, and every signal is kept.
   */
  private static MeanField field(MeanChannels whole) {
    return new MeanField(
        new MeanChannels(
            whole.antennas(),
            whole.elements(),
            whole.reflections(),
            whole.links().entrySet().stream()
                .collect(
                    Collectors.toMap(
                        Map.Entry::getKey, link -> new LinkStatistics(link.getValue().parts(), 0))),
            whole.fixedPhases()),
        false,
        1000,
        1e-11);
  }
}

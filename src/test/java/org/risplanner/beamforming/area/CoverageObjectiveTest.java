package org.risplanner.beamforming.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.MeanChannels;
import org.risplanner.channel.link.LinkStatistics;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.model.PointLink;
import org.risplanner.math.RandomStream;
import org.risplanner.math.Vec3;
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
  @ParameterizedTest
  @CsvSource({"site, 0, true", "site, 2, false", "multipath, 0, false", "multipath, 1, true"})
  void theGradientThroughTwoHopsIsThatOfFiniteDifferences(
      String model, int bits, boolean logarithmic) {
    Plan plan =
        Examples.named("z-corridor")
            .withModel(Keyed.parse("model", model, Model.values()))
            .withLayout(
                layout ->
                    Edits.setBits(layout, bits)
                        .withEachSurface(surface -> surface.withGrid(Grid.of(4, 3))));
    Subcarrier carrier = Subcarrier.carrier(plan.radio());
    ChannelGenerator generator = new ChannelGenerator(TraceAccuracy.DRAFT);
    MeanChannels whole = generator.statistics(plan, carrier);
    // The gradient counts diffuse power as constant, so there is none here, and every signal is
    // kept.
    MeanChannels channels =
        new MeanChannels(
            whole.antennas(),
            whole.elements(),
            whole.reflections(),
            whole.links().entrySet().stream()
                .collect(
                    Collectors.toMap(
                        Map.Entry::getKey, link -> new LinkStatistics(link.getValue().parts(), 0))),
            whole.fixedPhases());
    Function<Vec3, IntFunction<PointLink>> bySource =
        generator.model(plan).pointLinks(carrier, User.at(Vec3.ZERO)).get();
    Function<Vec3, List<PointLink>> links =
        point -> IntStream.range(0, 3).mapToObj(bySource.apply(point)).toList();
    MeanField field = new MeanField(channels, false, 1000, 1e-11);
    List<Vec3> points =
        List.of(new Vec3(12.5, 8, 1.2), new Vec3(16, 15, 1.2), new Vec3(25, 14.5, 1.2));
    double[] angles = DoubleStream.generate(RandomStream.of(3)::angle).limit(24).toArray();
    double[] gradient = new double[24];
    CoverageObjective first =
        new CoverageObjective(
            channels,
            field,
            points.stream().map(point -> new AreaSample(links.apply(point), 1e-30, 1)).toList(),
            Task.on(1));
    first.evaluate(angles, gradient);
    CoverageObjective objective =
        new CoverageObjective(
            channels,
            field,
            IntStream.range(0, 3)
                .mapToObj(
                    s -> new AreaSample(links.apply(points.get(s)), 1.2 * first.powers()[s], 1))
                .toList(),
            Task.on(2));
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
}

package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.Naive;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.channel.EstimationError;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

class EvaluatorTest {
  @ParameterizedTest
  @CsvSource({"two-surfaces,56.7", "one-surface,63.7"})
  void theArticlesSetUpsGiveTheReferenceRates(String example, double reference) {
    Plan plan = Examples.named(example).withSampling(sampling -> sampling.withRealizations(400));
    assertThat(Evaluator.evaluate(plan, 2).averages().sumRate().mean())
        .isCloseTo(reference, within(0.7));
  }

  @Test
  void threadsLeaveNoMark() {
    Plan plan =
        Examples.twoSurfaces()
            .withSampling(sampling -> sampling.withRealizations(400))
            .withSolver(solver -> solver.withStarts(1));
    Averages one = Evaluator.evaluate(plan, 1).averages();
    for (int threads : new int[] {2, 7}) {
      Averages many = Evaluator.evaluate(plan, threads).averages();
      assertThat(many.sumRates()).containsExactly(one.sumRates());
      assertThat(many.sumRate()).isEqualTo(one.sumRate());
      assertThat(many.userSinrDb(2)).isEqualTo(one.userSinrDb(2));
    }
  }

  @Test
  void aCancelledEvaluationGivesNothing() {
    AtomicInteger asked = new AtomicInteger();
    assertThat(
            Evaluator.evaluate(
                Examples.twoSurfaces(), 2, () -> asked.incrementAndGet() > 3000, progress -> {}))
        .isEmpty();
  }

  private static List<String> warnings(Plan plan) {
    return Evaluator.evaluate(plan.withSampling(sampling -> sampling.withRealizations(1)), 1)
        .first()
        .warnings();
  }

  @Test
  void warnsOfWhatNoPassiveSurfaceDoes() {
    assertThat(warnings(Examples.twoSurfaces())).isEmpty();
    assertThat(
            warnings(Examples.twoSurfaces().withRadio(radio -> radio.withInterSurfaceGainDb(10))))
        .singleElement()
        .asString()
        .contains("interSurfaceGainDb");
    assertThat(warnings(Examples.named("strong-hops")))
        .anyMatch(warning -> warning.contains("surface 1 to surface 2 gives out more power"));
  }

  @Test
  void thingsInOnePlaceGiveAWarningAndAFiniteRate() {
    Plan plan =
        Examples.twoSurfaces()
            .withLayout(layout -> Edits.move(layout, Item.surface(0), Vec3.ZERO))
            .withSampling(sampling -> sampling.withRealizations(2));
    assertThat(warnings(plan)).anyMatch(warning -> warning.contains("shorter than a wavelength"));
    assertThat(Evaluator.evaluate(plan, 1).averages().sumRate().mean()).isFinite();
  }

  @Test
  void aDesignOnAnEstimateIsScoredOnTheTruth() {
    Channels truth = new ChannelGenerator().channels(Examples.twoSurfaces(), 0);
    double previous = Double.POSITIVE_INFINITY;
    for (double error : new double[] {0, 1e-4, 1e-1}) {
      Solution solution =
          new PhaseControl(SolverSettings.DEFAULT, 1, error).solve(truth, 0, Task.on(1));
      assertThat(solution.rates().sumRate())
          .isCloseTo(Naive.sumRate(truth, solution), within(1e-6))
          .isLessThan(previous - 5);
      previous = solution.rates().sumRate();
    }
    ComplexMatrix error = EstimationError.add(truth, 0.01, 1, 0).link(0, 1);
    IntStream.range(0, 25)
        .forEach(row -> Products.addScaledRow(-1, 0, truth.link(0, 1), row, error, row));
    assertThat(error.power() / truth.link(0, 1).power()).isCloseTo(0.01, withinPercentage(12));
  }
}

package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.risplanner.analysis.budget.BeamPattern;
import org.risplanner.analysis.teaching.AlgorithmOneSteps;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.alternating.AlgorithmOneUpdates;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Method;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.task.Task;

class TeachingTest {
  @Test
  void theStepsAreAlgorithmOneAndNoneLowersTheRate() {
    Plan plan =
        Examples.twoSurfaces()
            .withBaseStation(station -> station.withPowerDbm(0))
            .withSampling(sampling -> sampling.withRealizations(1));
    AlgorithmOneSteps stepping = new AlgorithmOneSteps(plan);
    List<AlgorithmOneUpdates.Step> steps =
        Stream.generate(stepping::next)
            .limit(1 + 3 * 4)
            .map(AlgorithmOneSteps.Frame::step)
            .toList();
    assertThat(steps.subList(0, 6))
        .extracting(step -> step.iteration() + " " + step.update())
        .containsExactly("0 START", "1 WEIGHTS", "1 PRECODER", "1 PHASES", "1 PHASES", "2 WEIGHTS");
    assertThat(steps.get(3).solution().phases(0)).isNotEqualTo(steps.get(2).solution().phases(0));
    assertThat(steps.get(3).solution().phases(1)).isEqualTo(steps.get(2).solution().phases(1));
    Solution whole =
        Evaluator.evaluate(
                plan.withSolver(solver -> solver.withMethod(Method.FP).withIterations(3)), 1)
            .first()
            .solution();
    assertThat(steps.get(12).solution().phases(1)).containsExactly(whole.phases(1), within(1e-9));
    assertThat(steps.get(12).solution().trace()).hasSize(13).isSorted();
  }

  @Test
  void theBeamPointsAtTheUserWithAUniformArraysSideLobes() {
    Plan plan =
        Examples.named("line-of-sight")
            .withModel(Model.SITE)
            .withLayout(
                layout ->
                    layout
                        .withBaseStation(layout.baseStation().withPosition(new Vec3(300, -100, 0)))
                        .withSurfaces(List.of(Surface.at(Vec3.ZERO, 256)))
                        .withUsers(
                            List.of(
                                User.at(
                                    new Vec3(
                                        300 * Math.cos(Math.PI / 6),
                                        150,
                                        -300 * Math.tan(Math.toRadians(10)))))));
    BeamPattern pattern =
        BeamPattern.of(plan, Evaluator.evaluate(plan, 1).first().solution(), 0, Task.on(1))
            .orElseThrow();
    assertThat(pattern.peakAcrossDeg()).isCloseTo(30, within(0.3));
    assertThat(pattern.peakUpDeg()).isCloseTo(-10, within(0.3));
    pattern
        .across()
        .subMap(0.0, 60.0)
        .forEach(
            (angle, decibels) -> {
              double half =
                  Math.PI
                          / 2
                          * Math.cos(Math.toRadians(pattern.peakUpDeg()))
                          * Math.sin(Math.toRadians(angle))
                      - Math.PI / 4 * Math.cos(Math.toRadians(10));
              double factor =
                  Math.pow(Math.sin(16 * half) / (16 * Math.sin(half)), 2)
                      * Math.cos(Math.toRadians(angle))
                      / Math.cos(Math.PI / 6);
              assertThat(Decibels.toRatio(decibels)).isCloseTo(factor, within(0.005));
            });
  }
}

package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.risplanner.RandomChannels;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.channel.Channels;
import org.risplanner.plan.Examples;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;
import org.risplanner.task.TimeLeft;

class ProgressTest {
  @Test
  void theTimeLeftFollowsThePaceSinceTheFirstReport() {
    double[] now = {3};
    TimeLeft estimate = new TimeLeft(() -> now[0]);
    assertThat(estimate.text()).isEqualTo("3 s so far");
    now[0] = 10;
    estimate.update(0.1);
    now[0] = 16;
    estimate.update(0.4);
    estimate.update(0.3);
    assertThat(estimate.text()).isEqualTo("40 %, about 12 s left");
    now[0] = 200;
    assertThat(estimate.text()).isEqualTo("40 %, 3 min so far");
  }

  @Test
  void aSingleRealizationReportsEachStart() {
    List<Double> shares = new ArrayList<>();
    Plan plan =
        Examples.twoSurfaces()
            .withSampling(old -> old.withRealizations(1))
            .withSolver(solver -> solver.withStarts(4));
    Simulation.of(plan).evaluate(Task.on(2).reportingTo(shares::add));
    assertThat(shares).containsExactly(0.25, 0.5, 0.75, 1.0);
  }

  @Test
  void tracedResultsAndMapsDoNotDependOnTheThreads() {
    Plan office =
        Examples.named("office")
            .withSampling(old -> old.withRealizations(3))
            .withSolver(solver -> solver.withStarts(1));
    assertThat(Evaluator.evaluate(office, 3).averages().sumRate())
        .isEqualTo(Evaluator.evaluate(office, 1).averages().sumRate());
    Coverage coverage = Coverage.ofSnr(office);
    List<Double> shares = new ArrayList<>();
    FloorMap one = coverage.map(coverage.floor().cells(48), Task.on(1).reportingTo(shares::add));
    FloorMap three = coverage.map(one.cells(), Task.on(3));
    assertThat(IntStream.range(0, one.cells().count()).mapToDouble(three::value).toArray())
        .isEqualTo(IntStream.range(0, one.cells().count()).mapToDouble(one::value).toArray());
    assertThat(shares).isSorted().last().matches(share -> share > 0.9 && share <= 1);
  }

  @Test
  void startsThatRunSideBySideGiveTheBestOfThem() {
    Channels channels = RandomChannels.of(1, LinkSet.ALL, 0, 2, 1, 8192);
    SolverSettings brief = SolverSettings.DEFAULT.withIterations(3);
    double[] best =
        IntStream.rangeClosed(1, 6)
            .mapToDouble(
                starts ->
                    Beamformer.solve(
                            Problem.of(channels, brief.withStarts(starts), 1, 0), Task.on(1))
                        .rates()
                        .objective())
            .toArray();
    assertThat(best).isSorted();
    assertThat(best[5]).isGreaterThan(best[0]);
  }
}

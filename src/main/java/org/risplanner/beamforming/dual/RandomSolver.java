package org.risplanner.beamforming.dual;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.ConvergenceTrace;
import org.risplanner.beamforming.Feature;
import org.risplanner.beamforming.InitialPoint;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.Solver;
import org.risplanner.channel.Channels;
import org.risplanner.plan.Control;
import org.risplanner.plan.Method;
import org.risplanner.task.Task;

/**
 * Keeps random phases, or those of the solution that it resumes, and finds the best precoder for
 * them.
 */
public final class RandomSolver implements Solver {
  @Override
  public String key() {
    return Method.RANDOM.key();
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public Configuration solve(Problem problem, Task task) {
    Solution previous = problem.previous();
    if (problem.settings().control() != Control.PER_DRAW) {
      return random(problem, 0);
    }
    if (!problem.isIdealised() || problem.channels().hasSeveralBaseStations()) {
      return PrecoderSolver.solve(
          problem,
          previous == null
              ? random(problem, 0).angles()
              : InitialPoint.from(previous.configuration(), problem).angles(),
          task);
    }
    return MultiStart.best(
        problem,
        own -> {
          GradientAscent powers = new GradientAscent(own, l -> false);
          return start -> {
            Configuration first = powers.configuration(powers.maximise(start, task));
            if (!own.features().contains(Feature.DISCRETE_PHASES)) {
              return first;
            }
            Configuration end =
                powers.configuration(
                    powers.maximise(InitialPoint.from(first, own).rounded(own.channels()), task));
            return end.withTrace(
                ConvergenceTrace.joined(first.trace(), end.trace()), end.stopReason());
          };
        },
        task);
  }

  @Override
  public List<Configuration> solveCodebook(Problem problem, Task task) {
    return IntStream.range(0, problem.settings().codebookSize())
        .mapToObj(b -> random(problem, b))
        .toList();
  }

  private static Configuration random(Problem problem, int number) {
    Channels channels = problem.channels();
    return Configuration.of(
        channels, InitialPoint.random(channels, problem.seed(), number).rounded(channels).angles());
  }
}

package org.risplanner.beamforming.dual;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.ConvergenceTrace;
import org.risplanner.beamforming.Feature;
import org.risplanner.beamforming.InitialPoint;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Scorer;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.Solver;
import org.risplanner.beamforming.StopReason;
import org.risplanner.beamforming.dual.GradientAscent.Result;
import org.risplanner.channel.Channels;
import org.risplanner.plan.Control;
import org.risplanner.plan.Method;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/**
 * The fast solver, which takes every problem. Each start is a {@link PhaseSearch}; problems differ
 * in where their starts begin. Base stations that cooperate also start from the solution with less
 * cooperation, and so never do worse.
 */
public final class DualSolver implements Solver {
  @Override
  public String key() {
    return Method.DUAL.key();
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public Configuration solve(Problem problem, Task task) {
    if (problem.settings().control() != Control.PER_DRAW) {
      return solveCodebook(problem, task).get(0);
    }
    Optional<Problem> less =
        problem.previous() == null ? problem.withLessCooperation() : Optional.empty();
    if (less.isEmpty()) {
      return withOwnCooperation(problem, task);
    }
    Solution own = Scorer.score(problem, withOwnCooperation(problem, task.part(0, 0.5)));
    Solution lower = Scorer.score(problem, solve(less.get(), task.part(0.5, 1)));
    Solution resumed =
        Scorer.score(problem, withOwnCooperation(problem.resuming(lower), task.quiet()));
    return Scorer.better(Scorer.better(own, resumed), lower).configuration();
  }

  /** For one realization, without trying less cooperation. */
  static Configuration withOwnCooperation(Problem problem, Task task) {
    if (!problem.isIdealised()
        || (problem.hasSeparateCells() && problem.channels().surfaces() == 0)) {
      return fromCarrier(problem, task);
    }
    return MultiStart.best(
        problem,
        own -> {
          PhaseSearch search = new PhaseSearch(own);
          return start ->
              own.hasSeparateCells()
                  ? completed(own, search.from(start, task), task).configuration()
                  : search.configuration(search.from(start, task));
        },
        task);
  }

  @Override
  public List<Configuration> solveCodebook(Problem problem, Task task) {
    return new CodebookTraining(problem, task).settings();
  }

  /**
   * One start's optimum for a realization at the carrier, with continuous ideal elements and
   * Shannon's rate.
   */
  static InitialPoint carrierOptimum(
      Problem problem, Channels channels, int iterations, Task task) {
    Problem ideal =
        problem
            .on(
                List.of(channels),
                problem
                    .settings()
                    .withControl(Control.PER_DRAW)
                    .withStarts(1)
                    .withIterations(iterations))
            .without(EnumSet.allOf(Feature.class));
    return InitialPoint.from(withOwnCooperation(ideal, task), ideal);
  }

  /**
   * The first start is the carrier's optimum. A start costs as much more as there are subcarriers,
   * so a band gets a quarter of them.
   */
  private static Configuration fromCarrier(Problem problem, Task task) {
    Channels channels = problem.channels();
    Solution previous = problem.previous();
    if (channels.surfaces() == 0
        || (previous == null
            && IntStream.range(0, channels.surfaces())
                .allMatch(l -> channels.reflection(l).states() == 1))) {
      Configuration found =
          PrecoderSolver.withOwnCooperation(problem, new double[channels.totalElements()], task);
      return scored(problem, found, found.trace(), found.stopReason()).configuration();
    }
    PhaseSearch search = new PhaseSearch(problem);
    Function<InitialPoint, Solution> run =
        start -> completed(problem, search.from(start, task), task);
    if (previous != null) {
      return run.apply(InitialPoint.fromTruePhases(previous, problem)).configuration();
    }
    SolverSettings settings = problem.settings();
    Solution best =
        run.apply(carrierOptimum(problem, channels, settings.iterations(), task.part(0, 0.3)));
    int starts =
        channels.subcarriers().size() > 1 ? (settings.starts() + 3) / 4 : settings.starts();
    for (int number = 1; number < starts && !task.stopped(); number++) {
      task.progress(0.3 + 0.7 * number / starts);
      best =
          Scorer.better(best, run.apply(InitialPoint.random(channels, problem.seed(), number - 1)));
    }
    return best.configuration();
  }

  /** With the precoders for the phases that a search ended at. */
  private static Solution completed(Problem problem, Result end, Task task) {
    return scored(
        problem, PrecoderSolver.resume(problem, end.point(), task), end.trace(), end.reason());
  }

  /** The trace ends with a point for any turns, or for the precoders of separate cells. */
  private static Solution scored(
      Problem problem, Configuration found, double[] trace, StopReason reason) {
    Solution solution = Scorer.score(problem, found.withTrace(trace, reason));
    return solution.rates().turns() == 1 && !problem.hasSeparateCells()
        ? solution
        : Scorer.score(
            problem,
            found.withTrace(ConvergenceTrace.joined(trace, solution.rates().objective()), reason));
  }
}

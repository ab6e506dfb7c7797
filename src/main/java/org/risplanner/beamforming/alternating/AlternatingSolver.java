package org.risplanner.beamforming.alternating;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.ConvergenceTrace;
import org.risplanner.beamforming.Feature;
import org.risplanner.beamforming.InitialPoint;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Scorer;
import org.risplanner.beamforming.Solver;
import org.risplanner.channel.Channels;
import org.risplanner.plan.Method;
import org.risplanner.task.Task;

/**
 * Algorithm 1's outer loop from each of the settings' random starts, with one way to update a
 * surface.
 */
public abstract class AlternatingSolver implements Solver {
  /** The article's Algorithm 1, with its closed-form update of each element. */
  public static final class ClosedForm extends AlternatingSolver {
    public ClosedForm() {
      super(Method.FP, problem -> new ElementStep(problem.channels().users(), surface -> 0));
    }
  }

  /** With each surface's phases from ADMM. */
  public static final class Admm extends AlternatingSolver {
    public Admm() {
      super(Method.ADMM, problem -> new AdmmStep(problem.channels()));
    }
  }

  /** With each surface's phases from a semidefinite relaxation. */
  public static final class Relaxation extends AlternatingSolver {
    public Relaxation() {
      super(Method.SDR, problem -> new RelaxationStep(problem.channels(), problem.seed()));
    }
  }

  private final Method method;
  private final Function<Problem, PhaseStep> step;

  private AlternatingSolver(Method method, Function<Problem, PhaseStep> step) {
    this.method = method;
    this.step = step;
  }

  @Override
  public String key() {
    return method.key();
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.DISCRETE_PHASES);
  }

  @Override
  public Configuration solve(Problem problem, Task task) {
    AlgorithmOne loop =
        new AlgorithmOne(problem.channels(), problem.settings(), step.apply(problem));
    int starts = problem.settings().starts();
    return IntStream.range(0, starts)
        .takeWhile(number -> number == 0 || !task.stopped())
        .mapToObj(
            number -> {
              Configuration end =
                  quantised(
                      problem,
                      loop.solve(
                          InitialPoint.random(problem.channels(), problem.seed(), number), task),
                      task);
              task.progress((number + 1.0) / starts);
              return Scorer.score(problem, end);
            })
        .reduce(Scorer::better)
        .orElseThrow()
        .configuration();
  }

  /** By Algorithm 1's own update, so that a baseline never borrows from the fast solver. */
  private static Configuration quantised(Problem problem, Configuration continuous, Task task) {
    if (!problem.features().contains(Feature.DISCRETE_PHASES)) {
      return continuous;
    }
    Channels channels = problem.channels();
    Configuration end =
        new AlgorithmOne(
                channels,
                problem.settings(),
                new ElementStep(channels.users(), channels::phaseBits))
            .solve(InitialPoint.from(continuous, problem).rounded(channels), task);
    return end.withTrace(
        ConvergenceTrace.joined(continuous.trace(), end.trace()), end.stopReason());
  }
}

package org.risplanner.beamforming.alternating;

import java.util.ArrayList;
import java.util.List;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.InitialPoint;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Scorer;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.StopReason;
import org.risplanner.channel.Channels;
import org.risplanner.task.Task;

/** Algorithm 1 with continuous phases, one update at a time. It belongs to one thread. */
public final class AlgorithmOneUpdates {
  /** What the last step changed. */
  public enum Update {
    START,
    WEIGHTS,
    PRECODER,
    PHASES
  }

  /**
   * The state after a step.
   *
   * @param surface whose phases changed, if any did
   * @param solution whose trace has a point for each step
   */
  public record Step(int iteration, Update update, int surface, Solution solution) {}

  private final Problem problem;
  private final AlgorithmOne solver;
  private final List<Double> rates = new ArrayList<>();

  /** From the same start as the solver takes. */
  public AlgorithmOneUpdates(Problem problem) {
    this.problem = problem;
    Channels channels = problem.channels();
    solver =
        new AlgorithmOne(
            channels, problem.settings(), new ElementStep(channels.users(), surface -> 0));
    solver.begin(InitialPoint.random(channels, problem.seed(), 0));
  }

  /** The start itself, and then each update in turn. */
  public Step next() {
    int taken = rates.size() - 1;
    int part = Math.floorMod(taken, solver.parts());
    if (taken >= 0) {
      solver.update(part, Task.on(1));
    }
    Configuration now = solver.configuration();
    rates.add(Scorer.score(problem, now).rates().sumRate());
    return new Step(
        Math.floorDiv(taken, solver.parts()) + 1,
        taken < 0
            ? Update.START
            : part == 0 ? Update.WEIGHTS : part == 1 ? Update.PRECODER : Update.PHASES,
        Math.max(0, part - 2),
        Scorer.score(
            problem,
            now.withTrace(
                rates.stream().mapToDouble(Double::doubleValue).toArray(),
                StopReason.ITERATION_LIMIT)));
  }
}

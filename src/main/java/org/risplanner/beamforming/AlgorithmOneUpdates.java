package org.risplanner.beamforming;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.risplanner.channel.Channels;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/** Algorithm 1 with continuous phases, one update at a time. It belongs to one thread. */
@API(status = API.Status.INTERNAL)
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

  private final AlternatingSolver solver;
  private final List<Double> rates = new ArrayList<>();

  /** From the same start as {@link Beamformer} takes on the first realization. */
  public AlgorithmOneUpdates(Channels channels, SolverSettings settings, long seed) {
    solver =
        new AlternatingSolver(channels, settings, new ElementStep(channels.users(), surface -> 0));
    solver.begin(InitialPoint.random(channels, Beamformer.key(seed, 0), 0));
  }

  /** The start itself, and then each update in turn. */
  public Step next() {
    int taken = rates.size() - 1;
    int part = Math.floorMod(taken, solver.parts());
    if (taken >= 0) {
      solver.update(part, Task.on(1));
    }
    Solution now = solver.solution(new double[0], StopReason.ITERATION_LIMIT);
    rates.add(now.rates().sumRate());
    return new Step(
        Math.floorDiv(taken, solver.parts()) + 1,
        taken < 0
            ? Update.START
            : part == 0 ? Update.WEIGHTS : part == 1 ? Update.PRECODER : Update.PHASES,
        Math.max(0, part - 2),
        now.reachedBy(
            rates.stream().mapToDouble(Double::doubleValue).toArray(), StopReason.ITERATION_LIMIT));
  }
}

package org.risplanner.beamforming.control;

import java.util.List;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Scorer;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.dual.PrecoderSolver;
import org.risplanner.task.Task;

/**
 * Stored settings of the surfaces, of which each realization takes the best. Fixed control is a
 * codebook of one.
 *
 * @param solvedBy what found them, in words
 */
public record Codebook(List<Configuration> settings, String solvedBy) {
  /** A solution's phases alone. */
  public static Codebook of(Solution solution) {
    return new Codebook(List.of(solution.configuration()), solution.solvedBy());
  }

  /**
   * The best setting for one realization, with its own precoder. The trace is that of the setting,
   * if it has one.
   */
  public Solution solve(Problem problem, Task task) {
    return settings.stream()
        .map(
            setting -> {
              Configuration found = PrecoderSolver.solve(problem, setting.angles(), task);
              return Scorer.score(
                  problem,
                  setting.trace().length == 0
                      ? found
                      : found.withTrace(setting.trace(), setting.stopReason()));
            })
        .reduce(Scorer::better)
        .orElseThrow()
        .solvedBy(solvedBy);
  }
}

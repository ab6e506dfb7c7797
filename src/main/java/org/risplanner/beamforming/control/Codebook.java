package org.risplanner.beamforming.control;

import java.util.List;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Scorer;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.dual.PrecoderSolver;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.plan.GivenPhases;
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

  /** What given phases offer one realization, with each discrete element in its nearest state. */
  public static Codebook of(GivenPhases given, Channels channels, int realization) {
    return new Codebook(
        given.settings(realization).stream()
            .map(
                setting ->
                    Configuration.of(
                        channels,
                        CascadedChannel.mapped(channels, setting, ElementReflection::rounded)))
            .toList(),
        "holding the phases of " + given.source() + ", with the precoder from dual");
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
        .solvedBy(solvedBy, List.of());
  }
}

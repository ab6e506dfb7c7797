package org.risplanner.analysis;

import java.util.List;
import org.risplanner.beamforming.PathPower;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.Channels;

/** The draw that is shown in detail: its solution, its paths and what is doubtful about it. */
public record FirstDraw(Solution solution, List<PathPower> paths, List<String> warnings) {
  public FirstDraw {
    paths = List.copyOf(paths);
    warnings = List.copyOf(warnings);
  }

  static FirstDraw of(Channels channels, Solution solution, List<String> warnings) {
    return new FirstDraw(solution, PathPower.of(channels, solution), warnings);
  }
}

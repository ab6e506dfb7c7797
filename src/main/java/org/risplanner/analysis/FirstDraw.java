package org.risplanner.analysis;

import java.util.List;
import org.risplanner.beamforming.PathPower;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.Channels;

/** The draw that is shown in detail: its solution, its paths and what is doubtful about it. */
public record FirstDraw(Solution solution, List<PathPower> paths, Findings findings) {
  public FirstDraw {
    paths = List.copyOf(paths);
  }

  static FirstDraw of(Channels channels, Solution solution, Findings findings) {
    return new FirstDraw(solution, PathPower.of(channels, solution), findings);
  }

  public List<String> warnings() {
    return findings.warnings();
  }
}

package org.risplanner.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.risplanner.analysis.diagnostics.ChannelWarnings;
import org.risplanner.beamforming.PathPower;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.Channels;

/**
 * The realization that is shown in detail: its solution, its paths and what is doubtful about it.
 */
public record FirstDraw(Solution solution, List<PathPower> paths, Findings findings) {
  public FirstDraw {
    paths = List.copyOf(paths);
  }

  /**
   * Adds the routes and the warnings that need the solution. Channels that are not {@code physical}
   * may be normalised, so any gain is plausible.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public static FirstDraw of(
      Channels channels, Solution solution, Findings findings, boolean physical) {
    List<String> warnings =
        Stream.concat(
                ChannelWarnings.about(solution, channels, physical).stream(),
                findings.warnings().stream())
            .toList();
    return new FirstDraw(
        solution,
        PathPower.of(channels, solution),
        new Findings(warnings, findings.blocked(), findings.betterOrder(), findings.links()));
  }

  /** What is doubtful about the plan or its channels, in sentences for the user. */
  public List<String> warnings() {
    return findings.warnings();
  }

  /**
   * With further warnings.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public FirstDraw withWarnings(List<String> more) {
    return new FirstDraw(
        solution,
        paths,
        new Findings(
            Stream.concat(warnings().stream(), more.stream()).toList(),
            findings.blocked(),
            findings.betterOrder(),
            findings.links()));
  }
}

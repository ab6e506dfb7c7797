package org.risplanner.analysis.routes;

import java.util.List;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Item;
import org.risplanner.propagation.PathSet;

/**
 * The strongest propagation paths of one link in the first realization. A user's index counts all
 * users, the clusters' too.
 *
 * @param meanGainDb of all its paths together
 * @param count of all its paths
 */
public record LinkPaths(
    Item from, Item to, List<PathReport> strongest, double meanGainDb, int count) {
  private static final int MOST_SHOWN = 8;

  public static LinkPaths of(LinkEnds ends, PathSet paths) {
    return new LinkPaths(
        ends.from(),
        ends.to(),
        paths.strongest(MOST_SHOWN).stream()
            .map(path -> PathReport.of(ends.source().position(), ends.target().position(), path))
            .toList(),
        Decibels.of(paths.meanGain()),
        paths.paths().size());
  }
}

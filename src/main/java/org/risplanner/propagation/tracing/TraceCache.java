package org.risplanner.propagation.tracing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.RecentCache;

/**
 * Beam trees and the paths between pairs of ends, kept for later questions. Any thread may use it.
 */
final class TraceCache {
  /**
   * A network's base stations may each have a building of their own frequency, so all networks
   * share one cache. A map reads every tree at each point, so they must all fit. Most reach their
   * budget and then take half as much: about 200 MB.
   */
  static final TraceCache OF_NETWORKS = new TraceCache(1_200_000, 250_000, 400_000);

  private final RecentCache<List<Object>, BeamTree> trees;

  /** Each step of a drag has a new source, whose tree must not push a network's others out. */
  private final RecentCache<List<Object>, BeamTree> drafts;

  private final RecentCache<List<Object>, SourcePaths> pathSets;

  /** For one base station: about 90 MB of beams, and 50 MB of paths. */
  TraceCache() {
    this(250_000, 0, 150_000);
  }

  private TraceCache(int beams, int draftBeams, int paths) {
    trees = new RecentCache<>(beams, tree -> 50 + tree.size());
    drafts = draftBeams == 0 ? trees : new RecentCache<>(draftBeams, tree -> 50 + tree.size());
    pathSets = new RecentCache<>(paths, source -> 200 + source.size.get());
  }

  BeamTree beamsFrom(Vec3 point, double highestRay, MultipathSolver solver) {
    TracedBuilding building = solver.building();
    int full = TraceAccuracy.FULL.beams(building.segments.length);
    List<Object> key = List.of(building.identity, point.withZ(0), highestRay, solver.sharing());
    return trees
        .find(key)
        .orElseGet(
            () ->
                (solver.accuracy().beams(building.segments.length) == full ? trees : drafts)
                    .get(
                        key,
                        () -> BeamTree.around(building, point, highestRay, solver.shared(full))));
  }

  /**
   * The channels, the warnings and the link budget all ask for the same pairs. So does each step of
   * a drag, from the ends that stay.
   */
  PathSet remembering(
      Terminal from, Terminal to, MultipathSolver solver, Supplier<PathSet> tracer) {
    TraceAccuracy accuracy = solver.accuracy();
    double leastGain = solver.leastGain();
    SourcePaths known =
        pathSets.get(
            List.of(solver.building().identity, from, accuracy, solver.sharing()),
            SourcePaths::new);
    Traced kept = known.byEnd.get(to);
    // A preview may take a deeper trace than it asks for. A reported figure must not depend on what
    // is kept.
    return kept != null
            && (accuracy == TraceAccuracy.FULL
                ? kept.leastGain() == leastGain
                : kept.leastGain() <= leastGain)
        ? kept.paths()
        : known.keep(to, new Traced(tracer.get(), leastGain));
  }

  private record Traced(PathSet paths, double leastGain) {}

  /** The paths from one source. */
  private static final class SourcePaths {
    private static final int MOST = 75_000;

    final Map<Terminal, Traced> byEnd = new ConcurrentHashMap<>();
    final AtomicLong size = new AtomicLong();

    PathSet keep(Terminal end, Traced traced) {
      if (size.addAndGet(10 + traced.paths().paths().size()) > MOST) {
        byEnd.clear();
        size.set(0);
      }
      byEnd.put(end, traced);
      return traced.paths();
    }
  }
}

package org.risplanner.propagation.tracing;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.risplanner.math.RandomStream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Wall;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.building.FloorAndCeiling;
import org.risplanner.propagation.building.PropagationScene;
import org.risplanner.propagation.building.SceneCache;
import org.risplanner.propagation.building.SegmentIndex;
import org.risplanner.propagation.building.VerticalEdge;
import org.risplanner.propagation.building.WallJoiner;
import org.risplanner.propagation.building.WallSegment;
import org.risplanner.task.RecentCache;

/** A scene made ready for tracing, with the beams that have been traced in it. */
final class TracedBuilding {
  /** Of all sources' trees together: about 90 MB. */
  private static final int MOST_KEPT_BEAMS = 250_000;

  /**
   * The same for a network, whose trees mostly reach their budget and then take half as much: about
   * 200 MB.
   */
  private static final int MOST_NETWORK_BEAMS = 1_200_000;

  /** Between all pairs of ends together: about 50 MB. */
  private static final int MOST_KEPT_PATHS = 150_000;

  /**
   * Drawn plans put rays exactly through corners and along shadow boundaries all the time. Moving
   * each end this far, in metres and in a direction of its own, settles every such tie the same way
   * in every formula.
   */
  private static final double TIE_BREAK = 1e-6;

  /** A point nearer than this to a wall's middle plane is moved out to it, in metres. */
  private static final double ON_WALL = 1e-4;

  private static final SceneCache<TracedBuilding> BUILT = new SceneCache<>(TracedBuilding::new);

  final WallSegment[] segments;
  final SegmentIndex index;
  final StripeIndex stripes;
  final FloorAndCeiling levels;
  final double wavelength;
  final int mostReflections;
  final boolean diffraction;

  private final List<Wall> walls;
  private final Vec3 middle;

  /** Of power, in nepers per metre. */
  private final double clutter;

  private final RecentCache<List<Object>, BeamTree> trees =
      new RecentCache<>(MOST_KEPT_BEAMS, tree -> 50 + tree.size());

  /**
   * A map reads every base station's tree at each point, so they must all fit, with the surfaces'.
   */
  private final RecentCache<List<Object>, BeamTree> networkTrees =
      new RecentCache<>(MOST_NETWORK_BEAMS, tree -> 50 + tree.size());

  private final RecentCache<List<Object>, BeamTree> networkDrafts =
      new RecentCache<>(MOST_NETWORK_BEAMS / 3, tree -> 50 + tree.size());

  private final RecentCache<List<Object>, SourcePaths> pathSets =
      new RecentCache<>(MOST_KEPT_PATHS, source -> 200 + source.size.get());

  /** The sources that light an edge share its tree, and it goes with the last of them. */
  private final Map<List<Object>, WeakReference<BeamTree>> edgeTrees = new HashMap<>();

  private TracedBuilding(PropagationScene scene) {
    walls = scene.walls();
    List<WallSegment> joined = WallJoiner.segments(scene);
    segments = joined.toArray(WallSegment[]::new);
    index = WallJoiner.indexOf(joined);
    stripes = StripeIndex.over(joined);
    levels = new FloorAndCeiling(scene.environment(), scene.radio());
    wavelength = scene.radio().wavelength();
    mostReflections = scene.environment().reflections().orElse(Integer.MAX_VALUE);
    diffraction = scene.environment().diffraction();
    clutter = scene.environment().clutterDbPerMetre() * Math.log(10) / 10;
    middle =
        joined.stream()
            .map(wall -> wall.from.plus(wall.to).times(0.5 / joined.size()))
            .reduce(Vec3.ZERO, Vec3::plus);
    if (diffraction) {
      VerticalEdge.attach(joined, index, levels.ceilingHeight());
    }
  }

  /** Plans with the same scene get the same instance, while it is in recent use. */
  static TracedBuilding of(Plan plan, int stations) {
    return BUILT.of(plan, stations);
  }

  /** The share of power that clutter leaves over a distance. */
  double clutterGain(double distance) {
    return clutter == 0 ? 1 : Math.exp(-clutter * distance);
  }

  /**
   * Where an end is traced from: between the floor and the ceiling, and clear of every tie. On a
   * wall, a panel is on the side that it faces, and an antenna on the side of the building's
   * middle.
   */
  Vec3 place(Terminal end) {
    Vec3 at = end.position();
    long key = RandomStream.key(Double.doubleToLongBits(at.x()), Double.doubleToLongBits(at.y()));
    Vec3 tie =
        new Vec3(
            Math.sin((int) key * 1e-9),
            Math.sin((int) (key >> 32) * 1e-9),
            (short) (key >> 24) / 32768.0);
    for (int i : index.near(at, at, ON_WALL)) {
      WallSegment wall = segments[i];
      if (wall.distanceTo(at.x(), at.y()) < ON_WALL / 2) {
        double facing = wall.across(end.normal().x(), end.normal().y());
        double side = Math.abs(facing) > 1e-6 ? facing : wall.side(middle.x(), middle.y());
        at = at.plus(new Vec3(wall.normalX, wall.normalY, 0).times(side < 0 ? -ON_WALL : ON_WALL));
      }
    }
    return at.withZ(levels.inside(at.z(), 2 * TIE_BREAK)).plus(tie.times(TIE_BREAK));
  }

  /**
   * A height that no undiffracted ray between two ends rises above, in few steps so that trees are
   * shared.
   */
  double highestRay(Vec3 a, Vec3 b) {
    return Double.isFinite(levels.ceilingHeight())
        ? levels.ceilingHeight()
        : Math.ceil(2 * Math.max(a.z(), b.z()) + 0.01) / 2;
  }

  /** About the most power that goes on past a wall, through it or over it, without diffraction. */
  static double passingBound(WallSegment wall, double mostCosine, double highestRay) {
    return wall.top < highestRay ? 1 : wall.transmissionBound(mostCosine);
  }

  /** Whether a wall's top is an edge. */
  boolean diffractsOver(WallSegment wall) {
    return diffraction && wall.top < levels.ceilingHeight();
  }

  /**
   * The channels, the warnings and the link budget all ask for the same pairs. So does each step of
   * a drag, from the ends that stay.
   */
  PathSet remembering(
      Terminal from, Terminal to, MultipathSolver solver, Supplier<PathSet> tracer) {
    TraceAccuracy accuracy = solver.accuracy();
    double leastGain = solver.leastGain();
    SourcePaths known = pathSets.get(List.of(from, accuracy, solver.sharing()), SourcePaths::new);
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
    final Map<Terminal, Traced> byEnd = new ConcurrentHashMap<>();
    final AtomicLong size = new AtomicLong();

    PathSet keep(Terminal end, Traced traced) {
      if (size.addAndGet(10 + traced.paths().paths().size()) > MOST_KEPT_PATHS / 2) {
        byEnd.clear();
        size.set(0);
      }
      byEnd.put(end, traced);
      return traced.paths();
    }
  }

  /** Each step of a drag has a new source, whose tree must not push a network's other trees out. */
  BeamTree beamsFrom(Vec3 point, double highestRay, MultipathSolver solver) {
    List<Object> key = List.of(point.withZ(0), highestRay, solver.sharing());
    Supplier<BeamTree> maker =
        () ->
            BeamTree.around(
                this,
                point,
                highestRay,
                TraceAccuracy.FULL.beams(segments.length) / Math.max(1, solver.sharing()));
    if (solver.sharing() == 0) {
      return trees.get(key, maker);
    }
    return solver.accuracy().beams(segments.length) == TraceAccuracy.FULL.beams(segments.length)
        ? networkTrees.get(key, maker)
        : networkTrees.find(key).orElseGet(() -> networkDrafts.get(key, maker));
  }

  BeamTree beamsFrom(VerticalEdge edge, double highestRay) {
    List<Object> key = List.of(edge.key(), highestRay);
    synchronized (edgeTrees) {
      WeakReference<BeamTree> kept = edgeTrees.get(key);
      BeamTree tree = kept == null ? null : kept.get();
      if (tree == null) {
        tree = BeamTree.around(this, edge, highestRay);
        edgeTrees.put(key, new WeakReference<>(tree));
      }
      return tree;
    }
  }

  /** The index in the plan of the wall that a point of a segment belongs to. */
  int wallAt(WallSegment segment, Vec3 point) {
    return Collections.min(
        segment.walls,
        Comparator.comparingDouble(
            w ->
                walls
                    .get(w)
                    .nearest(point, 0)
                    .withZ(Math.min(point.z(), walls.get(w).height()))
                    .distanceTo(point)));
  }
}

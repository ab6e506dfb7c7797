package org.risplanner.propagation.tracing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.FreeSpace;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.building.SlabTable;
import org.risplanner.propagation.building.VerticalEdge;
import org.risplanner.propagation.building.WallSegment;
import org.risplanner.task.Task;

/**
 * Every beam from one point, in the order that {@link FanQueue} gives. It grows only as far as
 * questions need it to, and always in the same order, so its size never changes an answer. Any
 * thread may use it.
 */
final class BeamTree {

  /** Narrower fans have tighter bounds. */
  private static final double WIDEST_FAN = Math.PI / 4;

  /**
   * For each beam: the highest bound from it on; a, b and c of a·x + b·y + c ≥ 0 for each side; and
   * its own bound.
   */
  private static final int STRIDE = 8;

  /** The arrays are only ever added to, beyond {@code size}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Grown(Beam[] beams, long[] stripes, double[] sides, int size) {}

  /**
   * The ranks of the beams that may reach one cell of the stripes, among the first so many that
   * were searched.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record BeamsNear(long spot, int[] ranks, int searched) {}

  /** Hears of beams that reach a point. */
  interface Visitor {
    /** Beams that cannot bring this gain between 0 dBi antennas are of no interest. */
    double leastGain();

    /** {@code rank} is the beam's place in the order. */
    void visit(Beam beam, int rank);
  }

  private final TracedBuilding building;
  private final double highestRay;

  private final boolean overTops;

  /** No question's budget is larger. */
  private final int mostBeams;

  /** Null once the tree has passed that size. What waits takes more memory than the beams do. */
  private @Nullable FanQueue queue;

  private final Map<TraceAccuracy, List<LitEdge>> litEdges = new ConcurrentHashMap<>();

  /**
   * The last cell that was asked for in each column. A map's next points lie in the same cells.
   * Threads may overwrite each other's.
   */
  private final AtomicReferenceArray<BeamsNear> near =
      new AtomicReferenceArray<>(StripeIndex.COUNT);

  private final double[] row = new double[SlabTable.ROW];
  private volatile Grown grown = new Grown(new Beam[0], new long[0], new double[0], 0);

  private BeamTree(
      TracedBuilding building,
      Vec3 source,
      double bearing,
      double angle,
      double highestRay,
      int mostBeams,
      boolean fromEdge) {
    this.mostBeams = mostBeams;
    this.building = building;
    this.highestRay = highestRay;

    overTops = !fromEdge;
    FanQueue waiting = new FanQueue(building.segments.length);
    queue = waiting;
    Beam.Origin origin = new Beam.Origin(null, false, 0, source.x(), source.y(), 1, 1);
    int fans = (int) Math.ceil(angle / WIDEST_FAN - 1e-9);
    for (int i = 0; i < fans; i++) {
      double first = bearing + angle * i / fans;
      double last = bearing + angle * (i + 1) / fans;
      waiting.addFirst(
          new Beam(origin, Math.cos(first), Math.sin(first), Math.cos(last), Math.sin(last), null));
    }
  }

  static BeamTree around(TracedBuilding building, Vec3 point, double highestRay, int mostBeams) {
    return new BeamTree(building, point, 0.3, 2 * Math.PI, highestRay, mostBeams, false);
  }

  static BeamTree around(TracedBuilding building, VerticalEdge edge, double highestRay) {
    return new BeamTree(
        building,
        edge.place(),
        edge.first().bearing(),
        edge.openAngle(),
        highestRay,
        TraceAccuracy.FULL.beamsFromEdge(building.segments.length),
        true);
  }

  int size() {
    return grown.size();
  }

  /** The first beams, at most so many. */
  List<Beam> first(int count) {
    Grown now = grownTo(count);
    return Arrays.asList(now.beams()).subList(0, Math.min(count, now.size()));
  }

  /** The edges that its beams light. */
  List<LitEdge> litEdges(TraceAccuracy accuracy) {
    return litEdges.computeIfAbsent(
        accuracy, wanted -> LitEdge.of(building, this, highestRay, wanted));
  }

  /**
   * Visits the beams that reach a point, among the first so many. Returns the most gain that a beam
   * past this budget could bring, or 0 if none would be of interest.
   */
  double visit(double x, double y, int budget, Visitor visitor) {
    double least = visitor.leastGain();
    long spot = building.stripes.of(x, y);
    int column = Long.numberOfTrailingZeros(spot);
    BeamsNear cached = near.get(column);
    BeamsNear known =
        cached != null && cached.spot() == spot ? cached : new BeamsNear(spot, new int[0], 0);
    Grown now = grown;
    for (int i = 0; ; ) {
      for (int[] ranks = known.ranks(); i < ranks.length && ranks[i] < budget; i++) {
        double[] sides = now.sides();
        int at = STRIDE * ranks[i];
        if (sides[at] < least) {
          return 0;
        }
        double first = sides[at + 1] * x + sides[at + 2] * y + sides[at + 3];
        double second = sides[at + 4] * x + sides[at + 5] * y + sides[at + 6];
        // The product first: it is seldom positive, so the branch is well predicted.
        if (first * second > 0
            && first > 0
            && sides[at + 7] >= least
            && now.beams()[ranks[i]].reaches(x, y)) {
          visitor.visit(now.beams()[ranks[i]], ranks[i]);
          least = visitor.leastGain();
        }
      }
      int next = Math.min(known.searched(), budget);
      if (next == now.size()) {
        Task.checkAbandoned();
        now = grownTo(next + 8 + next / 8);
      }
      double ahead = next == now.size() ? 0 : now.sides()[STRIDE * next];
      if (next == now.size() || ahead < least || next == budget) {
        return ahead < least ? 0 : ahead;
      }
      known = searchedOn(known, now, Math.min(Math.min(budget, now.size()), 2 * next + 64));
      near.set(column, known);
    }
  }

  /** With those of the further beams, up to a rank, whose fans meet its cell. */
  private BeamsNear searchedOn(BeamsNear known, Grown now, int end) {
    long spot = known.spot();
    StripeIndex.Cell cell = building.stripes.cell(spot);
    double[] sides = now.sides();
    int[] ranks = known.ranks();
    int count = ranks.length;
    for (int rank = known.searched(); rank < end; rank++) {
      int at = STRIDE * rank;
      if ((now.stripes()[rank] & spot) == spot
          && cell.meets(sides[at + 1], sides[at + 2], sides[at + 3])
          && cell.meets(sides[at + 4], sides[at + 5], sides[at + 6])) {
        ranks = count == ranks.length ? Arrays.copyOf(ranks, 8 + 2 * count) : ranks;
        ranks[count++] = rank;
      }
    }
    return new BeamsNear(spot, count == ranks.length ? ranks : Arrays.copyOf(ranks, count), end);
  }

  private synchronized Grown grownTo(int wanted) {
    Grown now = grown;
    FanQueue waiting = queue;
    if (now.size() >= wanted || waiting == null) {
      return now;
    }
    Beam[] beams = now.beams();
    long[] stripes = now.stripes();
    double[] sides = now.sides();
    int size = now.size();
    for (double ahead = waiting.bound();
        size < wanted && size <= mostBeams && ahead > 0;
        ahead = waiting.bound()) {
      FanQueue.Entry next = waiting.take();
      for (Beam beam : FanVisibility.split(building, next.fan)) {
        if (size == beams.length) {
          beams = Arrays.copyOf(beams, 16 + size + size / 2);
          stripes = Arrays.copyOf(stripes, beams.length);
          sides = Arrays.copyOf(sides, STRIDE * beams.length);
        }
        beams[size] = beam;
        stripes[size] = building.stripes.of(beam);
        describe(beam, ahead, next.bound, sides, STRIDE * size++);
        if (beam.end() != null) {
          branch(beam, beam.end(), next.bound, waiting);
        }
      }
    }
    queue = size > mostBeams || waiting.bound() == 0 ? null : waiting;
    now = new Grown(beams, stripes, sides, size);
    grown = now;
    return now;
  }

  private static void describe(Beam beam, double ahead, double bound, double[] sides, int at) {
    Beam.Origin origin = beam.origin();
    sides[at] = ahead;
    sides[at + 7] = bound;
    sides[at + 1] = -beam.firstY();
    sides[at + 2] = beam.firstX();
    sides[at + 3] = beam.firstY() * origin.x() - beam.firstX() * origin.y();
    sides[at + 4] = beam.lastY();
    sides[at + 5] = -beam.lastX();
    sides[at + 6] = beam.lastX() * origin.y() - beam.lastY() * origin.x();
  }

  /** Queues what a wall lets past of a beam, and what it reflects. */
  private void branch(Beam beam, WallSegment wall, double parentBound, FanQueue waiting) {
    Beam.Origin origin = beam.origin();
    double first = wall.across(beam.firstX(), beam.firstY());
    double last = wall.across(beam.lastX(), beam.lastY());
    boolean headOn =
        (wall.normalX * beam.firstY() - wall.normalY * beam.firstX())
                * (wall.normalX * beam.lastY() - wall.normalY * beam.lastX())
            < 0;
    double leastCosine = Math.min(1, Math.min(Math.abs(first), Math.abs(last)));
    double mostCosine = headOn ? 1 : Math.max(Math.abs(first), Math.abs(last));
    double side = wall.side(origin.x(), origin.y());
    double nearest = Math.abs(side) / mostCosine;
    double freeSpaceGain =
        FreeSpace.gain(building.wavelength, nearest) * building.clutterGain(nearest);

    double passing = TracedBuilding.passingBound(wall, mostCosine, highestRay);
    double overTop =
        overTops && passing < 1 && building.diffractsOver(wall)
            ? knifeEdgeBound(wall.top - highestRay, Math.abs(side) / leastCosine)
            : 0;
    // A ray's height is not known here, so a low wall is met by its share of all heights.
    double share = wall.top < highestRay ? wall.top / highestRay : 1;
    double cosine = (leastCosine + mostCosine) / 2;
    double likelyPassing =
        Math.max(
            overTop / 4,
            1 - share + share * wall.meanPower(SlabTable.TRANSMISSION_TE, cosine, highestRay, row));
    List<Beam> fans = new ArrayList<>(2);
    fans.add(beam.passed(Math.max(passing, overTop), likelyPassing));
    if (origin.reflections() < building.mostReflections) {
      fans.add(
          beam.reflected(
              wall,
              wall.reflectionBound(leastCosine),
              share * wall.meanPower(SlabTable.REFLECTION_TE, cosine, highestRay, row)));
    }
    double from =
        wall.along(
            origin.x() - side / first * beam.firstX(), origin.y() - side / first * beam.firstY());
    double to =
        wall.along(
            origin.x() - side / last * beam.lastX(), origin.y() - side / last * beam.lastY());
    for (Beam fan : fans) {
      double bound = Math.min(parentBound, fan.origin().gain() * freeSpaceGain);
      if (bound > TraceAccuracy.LEAST_GAIN) {
        waiting.add(fan, bound, fan.origin().likelyGain() * freeSpaceGain, wall, from, to);
      }
    }
  }

  /** 1/(2π²v²), for an edge so far above the rays and at most so far from their source. */
  private double knifeEdgeBound(double rise, double distance) {
    return Math.min(
        0.25, building.wavelength * (distance + rise) / (4 * Math.PI * Math.PI * rise * rise));
  }
}

package org.risplanner.propagation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import org.risplanner.math.Vec3;

/**
 * Every beam from one point, in falling order of the most power that it can bring. It grows only as
 * far as questions need it to, and always in the same order, so its size never changes an answer.
 * Any thread may use it.
 */
final class BeamTree {

  /** Narrower fans have tighter bounds. */
  private static final double WIDEST_FAN = Math.PI / 4;

  /** For each beam: its bound, and a, b and c of a·x + b·y + c ≥ 0 for each side. */
  private static final int STRIDE = 7;

  /** The arrays are only ever added to, beyond {@code size}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Grown(Beam[] beams, double[] sides, int size, boolean whole) {}

  private record Waiting(Beam fan, double bound) implements Comparable<Waiting> {
    @Override
    public int compareTo(Waiting other) {
      return Double.compare(other.bound, bound);
    }
  }

  /** Hears of beams that reach a point. */
  interface Visitor {
    /** Beams that cannot bring this gain between 0 dBi antennas are of no interest. */
    double leastGain();

    /** {@code rank} is the beam's place in the order. */
    void visit(Beam beam, int rank);
  }

  private final Building building;
  private final double highestRay;

  private final boolean overTops;
  private final Queue<Waiting> waiting = new PriorityQueue<>();
  private final Map<Accuracy, List<LitEdge>> litEdges = new ConcurrentHashMap<>();
  private volatile Grown grown = new Grown(new Beam[0], new double[0], 0, false);

  private BeamTree(
      Building building,
      Vec3 source,
      double bearing,
      double angle,
      double highestRay,
      boolean fromEdge) {
    this.building = building;
    this.highestRay = highestRay;

    overTops = !fromEdge;
    Beam.Origin origin = new Beam.Origin(null, false, 0, source.x(), source.y(), 1);
    int fans = (int) Math.ceil(angle / WIDEST_FAN - 1e-9);
    for (int i = 0; i < fans; i++) {
      double first = bearing + angle * i / fans;
      double last = bearing + angle * (i + 1) / fans;
      waiting.add(
          new Waiting(
              new Beam(
                  origin, Math.cos(first), Math.sin(first), Math.cos(last), Math.sin(last), null),
              1));
    }
  }

  static BeamTree around(Building building, Vec3 point, double highestRay) {
    return new BeamTree(building, point, 0.3, 2 * Math.PI, highestRay, false);
  }

  static BeamTree around(Building building, VerticalEdge edge, double highestRay) {
    return new BeamTree(
        building, edge.place(), edge.first().bearing(), edge.openAngle(), highestRay, true);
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
  List<LitEdge> litEdges(Accuracy accuracy) {
    return litEdges.computeIfAbsent(
        accuracy, wanted -> LitEdge.of(building, this, highestRay, wanted));
  }

  /**
   * Visits the beams that reach a point, among the first so many. Returns the most gain that a beam
   * past this budget could bring, or 0 if none would be of interest.
   */
  double visit(double x, double y, int budget, Visitor visitor) {
    double least = visitor.leastGain();
    Grown now = grown;
    for (int rank = 0; ; ) {
      if (rank == now.size()) {
        now = grownTo(rank + 8 + rank / 8);
        if (rank == now.size()) {
          return 0;
        }
      }
      double[] sides = now.sides();
      for (; rank < now.size(); rank++) {
        int at = STRIDE * rank;
        if (sides[at] < least || rank == budget) {
          return sides[at] < least ? 0 : sides[at];
        }
        double first = sides[at + 1] * x + sides[at + 2] * y + sides[at + 3];
        double last = sides[at + 4] * x + sides[at + 5] * y + sides[at + 6];
        // The product first: it is seldom positive, so the branch is well predicted.
        if (first * last > 0 && first > 0 && now.beams()[rank].reaches(x, y)) {
          visitor.visit(now.beams()[rank], rank);
          least = visitor.leastGain();
        }
      }
    }
  }

  private synchronized Grown grownTo(int wanted) {
    Grown now = grown;
    if (now.size() >= wanted || now.whole()) {
      return now;
    }
    Beam[] beams = now.beams();
    double[] sides = now.sides();
    int size = now.size();
    while (size < wanted && !waiting.isEmpty()) {
      Waiting next = waiting.remove();
      for (Beam beam : Visibility.split(building, next.fan())) {
        if (size == beams.length) {
          beams = Arrays.copyOf(beams, 16 + 2 * size);
          sides = Arrays.copyOf(sides, STRIDE * beams.length);
        }
        beams[size] = beam;
        describe(beam, next.bound(), sides, STRIDE * size++);
        if (beam.end() != null) {
          branch(beam, beam.end(), next.bound());
        }
      }
    }
    now = new Grown(beams, sides, size, waiting.isEmpty());
    grown = now;
    return now;
  }

  private static void describe(Beam beam, double bound, double[] sides, int at) {
    Beam.Origin origin = beam.origin();
    sides[at] = bound;
    sides[at + 1] = -beam.firstY();
    sides[at + 2] = beam.firstX();
    sides[at + 3] = beam.firstY() * origin.x() - beam.firstX() * origin.y();
    sides[at + 4] = beam.lastY();
    sides[at + 5] = -beam.lastX();
    sides[at + 6] = beam.lastX() * origin.y() - beam.lastY() * origin.x();
  }

  /** Queues what a wall lets past of a beam, and what it reflects. */
  private void branch(Beam beam, WallSegment wall, double parentBound) {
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
    double spreading = FreeSpace.gain(building.wavelength, nearest) * building.clutterGain(nearest);

    double passing = Building.passingBound(wall, mostCosine, highestRay);
    if (overTops && passing < 1 && building.diffractsOver(wall)) {
      passing =
          Math.max(passing, knifeEdgeBound(wall.top - highestRay, Math.abs(side) / leastCosine));
    }
    queue(
        new Beam(
            new Beam.Origin(
                beam, false, origin.reflections(), origin.x(), origin.y(), origin.gain() * passing),
            beam.firstX(),
            beam.firstY(),
            beam.lastX(),
            beam.lastY(),
            null),
        spreading,
        parentBound);
    if (origin.reflections() < building.mostReflections) {
      Beam.Origin image =
          new Beam.Origin(
              beam,
              true,
              origin.reflections() + 1,
              origin.x() - 2 * side * wall.normalX,
              origin.y() - 2 * side * wall.normalY,
              origin.gain() * wall.reflectionBound(leastCosine));
      queue(
          new Beam(
              image,
              beam.lastX() - 2 * last * wall.normalX,
              beam.lastY() - 2 * last * wall.normalY,
              beam.firstX() - 2 * first * wall.normalX,
              beam.firstY() - 2 * first * wall.normalY,
              null),
          spreading,
          parentBound);
    }
  }

  /** 1/(2π²v²), for an edge so far above the rays and at most so far from their source. */
  private double knifeEdgeBound(double rise, double distance) {
    return Math.min(
        0.25, building.wavelength * (distance + rise) / (4 * Math.PI * Math.PI * rise * rise));
  }

  private void queue(Beam fan, double spreading, double parentBound) {
    double bound = Math.min(parentBound, fan.origin().gain() * spreading);
    if (bound > Accuracy.LEAST_GAIN) {
      waiting.add(new Waiting(fan, bound));
    }
  }
}

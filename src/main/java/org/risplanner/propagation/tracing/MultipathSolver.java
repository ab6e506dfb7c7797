package org.risplanner.propagation.tracing;

import java.util.function.ToIntFunction;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * Finds the straight, the reflected and the diffracted paths. Beams in the plan view find the
 * sequences of walls, from the strongest on, until none can come within range of the strongest
 * path.
 *
 * @param sharing 0 for one base station; among several, the number by which the budgets of beams
 *     are divided
 */
record MultipathSolver(
    TracedBuilding building, TraceAccuracy accuracy, double leastGain, int sharing)
    implements PathSolver {

  /** The budget has cut a trace short if its second half still added this share of the power. */
  static final double STILL_RISING = 0.1;

  /** Or if a beam past it could beat all that was found, and bring this gain: −130 dB. */
  private static final double NOTICEABLE_GAIN = 1e-13;

  /** So many base stations each get the whole budget. Twice as many get half of it, and so on. */
  private static final int WITH_FULL_BUDGET = 16;

  /**
   * Away from its shadow boundaries an edge leaves less than this, so that a path must come with
   * this share of the power so far to add anything. On a hospital ward that changes the SINR by
   * 0.04 dB rms.
   */
  private static final double EDGE_GAIN = 0.03;

  private static final double SHARE_TO_BEND = 0.1;

  @Override
  public PathSolver above(double gain) {
    return new MultipathSolver(building, accuracy, gain, sharing);
  }

  static int sharing(int stations) {
    return stations == 1
        ? 0
        : Integer.highestOneBit(Math.max(1, 2 * (stations - 1) / WITH_FULL_BUDGET));
  }

  /** Of this accuracy's budget and the full one's share, the smaller. */
  private int shared(ToIntFunction<TraceAccuracy> budget) {
    return Math.min(
        budget.applyAsInt(accuracy), budget.applyAsInt(TraceAccuracy.FULL) / Math.max(1, sharing));
  }

  /** The least gain, before the loss at the edge, of a path that is worth bending round it. */
  private double leastToBend(PathCollector found) {
    return sharing == 0
        ? found.leastGain()
        : Math.max(
            found.leastGain(), Math.max(leastGain / EDGE_GAIN, SHARE_TO_BEND * found.total()));
  }

  @Override
  public PathSet between(Terminal from, Terminal to) {
    Task.checkAbandoned();
    // Maps and searches seldom ask for a pair twice.
    return switch (accuracy) {
      case FULL, PREVIEW, PREVIEW_POINTS ->
          building.remembering(from, to, this, () -> trace(from, to));
      default -> trace(from, to);
    };
  }

  private PathSet trace(Terminal from, Terminal to) {
    Vec3 start = building.place(from);
    Vec3 placed = building.place(to);
    // One end right above the other still needs a direction in the plan view.
    Vec3 end =
        placed.withZ(0).equals(start.withZ(0)) ? placed.plus(new Vec3(7e-7, 3e-7, 0)) : placed;
    PathCollector found =
        new PathCollector(building, accuracy, from.at(start), to.at(end), leastGain);
    found.addStraight(PlanViewPath.straight(building, start, end));
    if (building.segments.length == 0) {
      return found.result(false);
    }
    double highestRay = building.highestRay(start, end);
    BeamTree beams = building.beamsFrom(start, highestRay, this);
    int budget = shared(each -> each.beams(building.segments.length));
    Reflections reflections = new Reflections(found, end, budget / 2);
    double untraced = beams.visit(end.x(), end.y(), budget, reflections);
    found.addTops();
    int edgeBudget = shared(each -> each.beamsFromEdge(building.segments.length));
    for (LitEdge lit : beams.litEdges(accuracy)) {
      double shortest = lit.distance() + lit.edge().place().distanceTo(end.withZ(0));
      if (lit.gain() * found.freeSpaceGain(shortest) >= leastToBend(found)) {
        lit.onward()
            .visit(
                end.x(), end.y(), edgeBudget, new Diffractions(this, found, lit, end, highestRay));
      }
    }
    return found.result(
        untraced > 0
            && (reflections.late > STILL_RISING * found.total()
                || untraced > Math.max(found.total(), NOTICEABLE_GAIN)));
  }

  private static final class Reflections implements BeamTree.Visitor {
    private final PathCollector found;
    private final Vec3 end;
    private final int lateRank;

    /** The power that beams from {@code lateRank} on have brought. */
    private double late;

    Reflections(PathCollector found, Vec3 end, int lateRank) {
      this.found = found;
      this.end = end;
      this.lateRank = lateRank;
    }

    @Override
    public double leastGain() {
      return found.leastGain();
    }

    @Override
    public void visit(Beam beam, int rank) {
      if (beam.origin().reflections() > 0) {
        double before = found.total();
        found.addReflected(PlanViewPath.along(beam, end.x(), end.y()));
        late += rank >= lateRank ? found.total() - before : 0;
      }
    }
  }

  /** Joins each way from an edge to the end with each way from the source to that edge. */
  private record Diffractions(
      MultipathSolver solver, PathCollector found, LitEdge lit, Vec3 end, double highestRay)
      implements BeamTree.Visitor {

    @Override
    public double leastGain() {
      return solver.leastToBend(found) / lit.gain();
    }

    @Override
    public void visit(Beam beam, int rank) {
      TracedBuilding building = solver.building();
      PlanViewPath onward = PlanViewPath.along(beam, end.x(), end.y());
      double onwardGain = onward.gainBound(highestRay, -1);
      double farthest = onwardGain * found.freeSpaceGain(lit.distance() + onward.length);
      if (lit.gain() * farthest < found.leastGain()) {
        return;
      }
      double angle = lit.edge().angleOf(onward.headingX[0], onward.headingY[0]);
      for (LitEdge.Arrival arrival : lit.arrivals()) {
        if (arrival.gain() * farthest < found.leastGain()) {
          break;
        }
        PlanViewPath first = arrival.track();
        double bound =
            arrival.gain()
                * onwardGain
                * new Wedge(
                        lit.edge().openAngle(),
                        arrival.angle(),
                        angle,
                        1,
                        first.length,
                        onward.length)
                    .gainBound(building.wavelength);
        if (first.reflections + onward.reflections <= building.mostReflections
            && bound * found.freeSpaceGain(first.length + onward.length) >= found.leastGain()) {
          found.add(first.roundEdge(lit.edge(), onward), bound);
        }
      }
    }
  }
}

package org.risplanner.io.walls;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Wall;

/** Makes one wall of like walls that continue each other in a straight line. */
final class RunMerger {
  private final List<Wall> walls;
  private final double straightness;
  private final Map<Vec3, List<Integer>> byEnd = new HashMap<>();
  private final BitSet taken = new BitSet();

  private RunMerger(List<Wall> walls, double straightness) {
    this.walls = walls;
    this.straightness = straightness;
    for (int i = 0; i < walls.size(); i++) {
      byEnd.computeIfAbsent(walls.get(i).from(), end -> new ArrayList<>()).add(i);
      byEnd.computeIfAbsent(walls.get(i).to(), end -> new ArrayList<>()).add(i);
    }
  }

  /** No former end lies more than {@code straightness} metres from the merged wall. */
  static List<Wall> merged(List<Wall> walls, double straightness) {
    RunMerger merger = new RunMerger(walls, straightness);
    List<Wall> merged = new ArrayList<>();
    for (int i = 0; i < walls.size(); i = merger.taken.nextClearBit(i)) {
      merged.add(merger.run(i));
    }
    return merged;
  }

  private Wall run(int first) {
    taken.set(first);
    List<Wall> members = new ArrayList<>(List.of(walls.get(first)));
    Vec3 to = grow(members, walls.get(first).from(), walls.get(first).to());
    Vec3 from = grow(members, to, walls.get(first).from());
    if (members.size() == 1) {
      return members.get(0);
    }
    Wall whole = members.get(0).withOpenings(List.of()).withEnds(from, to);
    List<Opening> openings = new ArrayList<>();
    for (Wall member : members) {
      for (Opening opening : member.openings()) {
        double a = whole.offsetOf(member.pointAt(opening.offset()));
        double b = whole.offsetOf(member.pointAt(opening.end()));
        // Rounded inwards, so that neighbours stay apart.
        double start = Math.ceil(1000 * Math.max(0, Math.min(a, b)) - 0.2) / 1000;
        double width =
            Math.floor(1000 * (Math.min(whole.length(), Math.max(a, b)) - start) + 0.2) / 1000;
        if (width >= Limits.WALL_SIZE.min()) {
          openings.add(opening.withOffset(start).withWidth(width));
        }
      }
    }
    return whole.withOpenings(openings);
  }

  /** Adds members beyond one end, and returns where the run then ends. */
  private Vec3 grow(List<Wall> members, Vec3 fixed, Vec3 start) {
    Vec3 end = start;
    for (boolean grew = true; grew && members.size() < Limits.MOST_OPENINGS / 2; ) {
      grew = false;
      for (int i : byEnd.getOrDefault(end, List.of())) {
        Wall next = walls.get(i);
        Vec3 far = next.from().equals(end) ? next.to() : next.from();
        if (!taken.get(i) && continues(members, next, fixed, end, far)) {
          taken.set(i);
          members.add(next);
          end = far;
          grew = true;
          break;
        }
      }
    }
    return end;
  }

  private boolean continues(List<Wall> members, Wall next, Vec3 fixed, Vec3 end, Vec3 far) {
    Vec3 along = far.minus(fixed).unit();
    // Where a third wall ends at the join, even a slight bend would part it from the run.
    double allowed =
        byEnd.getOrDefault(end, List.of()).size() > 2 ? Math.min(straightness, 2e-4) : straightness;
    return WallGeometry.areAlike(members.get(0), next)
        && members.get(0).height() == next.height()
        && far.minus(end).dot(end.minus(fixed)) > 0
        && end.minus(fixed).cross(along).length() <= allowed
        && members.stream()
            .flatMap(Wall::ends)
            .allMatch(point -> point.minus(fixed).cross(along).length() <= straightness);
  }
}

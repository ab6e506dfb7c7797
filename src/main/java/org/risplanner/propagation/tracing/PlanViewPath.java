package org.risplanner.propagation.tracing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.RandomStream;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.building.VerticalEdge;
import org.risplanner.propagation.building.WallSegment;

/**
 * A path as seen from above: the walls that it meets, and perhaps one vertical edge. Walls are
 * upright, so one track serves a whole row of paths that differ in their floor and ceiling bounces.
 */
final class PlanViewPath {
  final int hits;
  final WallSegment[] walls;
  final boolean[] reflected;

  /** How far along the track each hit is, in metres. */
  final double[] distances;

  /** The unit direction before each hit, and after the last. */
  final double[] headingX;

  final double[] headingY;
  final double length;
  final int reflections;

  /** The hit that is the edge, or −1. */
  final int edgeHit;

  final @Nullable VerticalEdge edge;

  private PlanViewPath(
      int hits, double length, int reflections, int edgeHit, @Nullable VerticalEdge edge) {
    this.hits = hits;
    this.length = length;
    this.reflections = reflections;
    this.edgeHit = edgeHit;
    this.edge = edge;
    walls = new WallSegment[hits];
    reflected = new boolean[hits];
    distances = new double[hits];
    headingX = new double[hits + 1];
    headingY = new double[hits + 1];
  }

  /** The ray of a beam that ends at a point, made exact by the image method. */
  static PlanViewPath along(Beam beam, double x, double y) {
    int hits = 0;
    for (Beam before = beam.origin().parent(); before != null; before = before.origin().parent()) {
      hits++;
    }
    Beam.Origin origin = beam.origin();
    double length =
        Math.sqrt((x - origin.x()) * (x - origin.x()) + (y - origin.y()) * (y - origin.y()));
    PlanViewPath track = new PlanViewPath(hits, length, origin.reflections(), -1, null);
    double headingX = length > 0 ? (x - origin.x()) / length : 1;
    double headingY = length > 0 ? (y - origin.y()) / length : 0;
    for (int hit = hits - 1; hit >= 0; hit--) {
      track.headingX[hit + 1] = headingX;
      track.headingY[hit + 1] = headingY;
      WallSegment wall = Objects.requireNonNull(origin.start());
      double across = wall.across(headingX, headingY);
      track.walls[hit] = wall;
      track.reflected[hit] = origin.reflected();
      track.distances[hit] = -wall.side(origin.x(), origin.y()) / across;
      if (origin.reflected()) {
        headingX -= 2 * across * wall.normalX;
        headingY -= 2 * across * wall.normalY;
      }
      origin = Objects.requireNonNull(origin.parent()).origin();
    }
    track.headingX[0] = headingX;
    track.headingY[0] = headingY;
    return track;
  }

  /** The straight line between two points that differ in the plan view. */
  static PlanViewPath straight(TracedBuilding building, Vec3 from, Vec3 to) {
    Vec3 way = to.minus(from).withZ(0);
    List<WallSegment> crossed = new ArrayList<>();
    for (int i : building.index.near(from, to, 0)) {
      WallSegment wall = building.segments[i];
      if (wall.side(from.x(), from.y()) * wall.side(to.x(), to.y()) < 0
          && (way.cross(wall.from.minus(from)).z() > 0)
              != (way.cross(wall.to.minus(from)).z() > 0)) {
        crossed.add(wall);
      }
    }
    Vec3 heading = way.unit();
    ToDoubleFunction<WallSegment> distance =
        wall -> -wall.side(from.x(), from.y()) / wall.across(heading.x(), heading.y());
    crossed.sort(Comparator.comparingDouble(distance));
    PlanViewPath track = new PlanViewPath(crossed.size(), way.length(), 0, -1, null);
    crossed.toArray(track.walls);
    Arrays.setAll(track.distances, hit -> distance.applyAsDouble(track.walls[hit]));
    Arrays.fill(track.headingX, heading.x());
    Arrays.fill(track.headingY, heading.y());
    return track;
  }

  /** This track, which ends on an edge, and another that leaves it. */
  PlanViewPath roundEdge(VerticalEdge corner, PlanViewPath onward) {
    PlanViewPath whole =
        new PlanViewPath(
            hits + 1 + onward.hits,
            length + onward.length,
            reflections + onward.reflections,
            hits,
            corner);
    whole.copy(this, 0, 0);
    whole.walls[hits] = corner.first().wall();
    whole.distances[hits] = length;
    whole.copy(onward, hits + 1, length);
    return whole;
  }

  private void copy(PlanViewPath part, int first, double distance) {
    System.arraycopy(part.walls, 0, walls, first, part.hits);
    System.arraycopy(part.reflected, 0, reflected, first, part.hits);
    System.arraycopy(part.headingX, 0, headingX, first, part.hits + 1);
    System.arraycopy(part.headingY, 0, headingY, first, part.hits + 1);
    for (int hit = 0; hit < part.hits; hit++) {
      distances[first + hit] = distance + part.distances[hit];
    }
  }

  /** The cosine from the normal at a hit. */
  double cosine(int hit) {
    return Math.min(1, Math.abs(walls[hit].across(headingX[hit], headingY[hit])));
  }

  /** About the most power that its walls leave, leaving one hit out, or none for −1. */
  double gainBound(double highestRay, int skipped) {
    double gain = 1;
    for (int hit = 0; hit < hits; hit++) {
      if (hit != skipped) {
        gain *=
            reflected[hit]
                ? walls[hit].reflectionBound(cosine(hit))
                : TracedBuilding.passingBound(walls[hit], cosine(hit), highestRay);
      }
    }
    return gain;
  }

  /** The point so far along it, from a start. */
  Vec3 pointAt(Vec3 start, double distance) {
    double x = start.x();
    double y = start.y();
    double done = 0;
    for (int leg = 0; leg <= hits && done < distance; leg++) {
      double end = leg < hits ? Math.min(distance, distances[leg]) : distance;
      x += (end - done) * headingX[leg];
      y += (end - done) * headingY[leg];
      done = end;
    }
    return new Vec3(x, y, 0);
  }

  /**
   * A name for what turns it. At one hit, or none for −1, a reflection in {@code mirror} stands in,
   * or else a diffraction named {@code bend}, or with 0 for that nothing.
   *
   * <p>Reflections in perpendicular walls give the same image in either order, and a path changes
   * from one order to the other as it moves through the corner. So they give the same name.
   */
  long key(int replaced, @Nullable WallSegment mirror, long bend) {
    @Nullable WallSegment[] mirrors = new WallSegment[hits];
    long[] keys = new long[hits];
    long sum = 0;
    for (int hit = 0; hit < hits; hit++) {
      WallSegment wall = hit == replaced ? mirror : reflected[hit] ? walls[hit] : null;
      if (wall != null || (hit == replaced && bend != 0)) {
        long before = 0;
        for (int earlier = 0; earlier < hit; earlier++) {
          WallSegment other = mirrors[earlier];
          boolean commutes =
              wall != null
                  && other != null
                  && Math.abs(wall.across(other.normalX, other.normalY)) < 1e-4;
          before += commutes ? 0 : keys[earlier];
        }
        mirrors[hit] = wall;
        keys[hit] = RandomStream.key(wall == null ? bend : wall.line, before);
        sum += keys[hit];
      }
    }
    return sum;
  }
}

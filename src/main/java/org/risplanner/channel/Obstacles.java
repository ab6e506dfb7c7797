package org.risplanner.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Wall;

/**
 * A plan's walls, ready to be crossed. For finding crossings a wall is the plane through its
 * middle, from the floor up to its height; its thickness counts in what it lets through.
 */
final class Obstacles {
  /** Of amplitude: 300 dB. */
  private static final double OPAQUE = 1e-30;

  private static final double HAIR = 1e-7;

  /** A wall whose edge cuts through a link, so that each pair of elements must be tried. */
  record Edge(int wall, Slab.Factor factor) {}

  /**
   * What lies between two ends: the product over the walls that every ray crosses, and the rest.
   */
  record Shadow(Slab.Factor factor, List<Edge> edges) {}

  private final List<Wall> walls;
  private final double frequencyHz;
  private final Slab[] slabs;
  private final Vec3[] normals;

  /** Each wall's ends as x, y, x, y. */
  private final double[] ends;

  Obstacles(List<Wall> walls, Radio radio) {
    this.walls = walls;
    frequencyHz = radio.frequencyHz();
    slabs = walls.stream().map(wall -> new Slab(wall, radio)).toArray(Slab[]::new);
    normals = walls.stream().map(Wall::normal).toArray(Vec3[]::new);
    ends =
        walls.stream()
            .flatMapToDouble(
                wall ->
                    DoubleStream.of(wall.from().x(), wall.from().y(), wall.to().x(), wall.to().y()))
            .toArray();
  }

  boolean isFor(Plan plan) {
    return walls.equals(plan.activeWalls()) && frequencyHz == plan.radio().frequencyHz();
  }

  /** The angle on each wall is taken between the two centres. */
  Shadow between(Elements a, Elements b) {
    Vec3 direction = b.centre.minus(a.centre).unit();
    Slab.Factor factor = Slab.Factor.ONE;
    List<Edge> edges = new ArrayList<>();
    Corridor corridor = new Corridor(a.centre, b.centre, Math.max(a.radius, b.radius));
    for (int w = corridor.next(0); w < slabs.length; w = corridor.next(w + 1)) {
      int cover =
          carries(w, a.centre, a.normal) || carries(w, b.centre, b.normal)
              ? 0
              : cover(w, a.corners, b.corners);
      if (cover != 0) {
        Slab.Factor through = slabs[w].transmission(Math.abs(direction.dot(normals[w])));
        if (cover < 0) {
          edges.add(new Edge(w, through));
        } else {
          factor = factor.times(through);
        }
        if (factor.power() < OPAQUE) {
          return new Shadow(Slab.Factor.ZERO, List.of());
        }
      }
    }
    return new Shadow(factor, edges);
  }

  /**
   * Tells of each wall on one ray, with the share of the way at which it stands and its power gain.
   */
  void along(
      Vec3 from, Vec3 fromNormal, Vec3 to, Vec3 toNormal, BiConsumer<Double, Double> crossing) {
    Corridor corridor = new Corridor(from, to, 0);
    for (int w = corridor.next(0); w < slabs.length; w = corridor.next(w + 1)) {
      if (crosses(w, from.x(), from.y(), from.z(), to.x(), to.y(), to.z())
          && !carries(w, from, fromNormal)
          && !carries(w, to, toNormal)) {
        crossing.accept(
            side(w, from) / (side(w, from) - side(w, to)),
            slabs[w].transmission(Math.abs(to.minus(from).unit().dot(normals[w]))).power());
      }
    }
  }

  /** Whether a panel is mounted on a wall: flat against it or let into it, and facing out. */
  boolean carries(int w, Vec3 centre, Vec3 normal) {
    double facing = normal.dot(normals[w]);
    double out = side(w, centre) * Math.signum(facing);
    return Math.abs(facing) > 0.95 && out > -HAIR && out < walls.get(w).thickness() / 2 + 0.05;
  }

  private double side(int w, Vec3 point) {
    return (point.x() - ends[4 * w]) * normals[w].x()
        + (point.y() - ends[4 * w + 1]) * normals[w].y();
  }

  /**
   * 1 if every ray between the hulls of these corners crosses the wall, 0 if none does, and −1 if
   * that is in doubt.
   */
  int cover(int w, List<Vec3> a, List<Vec3> b) {
    Wall wall = walls.get(w);
    double length = wall.length();
    int crossing = 0;
    int inside = 0;
    int before = 0;
    int beyond = 0;
    int above = 0;
    for (Vec3 p : a) {
      for (Vec3 q : b) {
        double near = side(w, p);
        double far = side(w, q);
        if (near * far < 0) {
          double share = near / (near - far);
          double along =
              (p.x() + share * (q.x() - p.x()) - ends[4 * w]) * normals[w].y()
                  - (p.y() + share * (q.y() - p.y()) - ends[4 * w + 1]) * normals[w].x();
          boolean over = p.z() + share * (q.z() - p.z()) > wall.height();
          crossing++;
          inside += along > HAIR && along < length - HAIR && !over ? 1 : 0;
          before += along < -HAIR ? 1 : 0;
          beyond += along > length + HAIR ? 1 : 0;
          above += over ? 1 : 0;
        }
      }
    }
    // With the ends on either side, every ray meets the plane within the hull of the corners' rays.
    int rays = a.size() * b.size();
    if (crossing == 0 || before == rays || beyond == rays || above == rays) {
      return 0;
    }
    return inside == rays ? 1 : -1;
  }

  /** A ray through the very point where two walls meet crosses just one of them, either way. */
  boolean crosses(int w, double ax, double ay, double az, double bx, double by, double bz) {
    double px = ends[4 * w];
    double py = ends[4 * w + 1];
    double near = (ax - px) * normals[w].x() + (ay - py) * normals[w].y();
    double far = (bx - px) * normals[w].x() + (by - py) * normals[w].y();
    if (near * far >= 0 || az + near / (near - far) * (bz - az) > walls.get(w).height()) {
      return false;
    }
    double sign = bx > ax || (bx == ax && by > ay) ? 1 : -1;
    boolean first = sign * ((bx - ax) * (py - ay) - (by - ay) * (px - ax)) > 0;
    boolean second =
        sign * ((bx - ax) * (ends[4 * w + 3] - ay) - (by - ay) * (ends[4 * w + 2] - ax)) > 0;
    return first != second;
  }

  /** The strip of floor that a link passes over. It sets most walls aside in a few operations. */
  private final class Corridor {
    private final Vec3 start;
    private final Vec3 along;
    private final double length;
    private final double reach;

    Corridor(Vec3 from, Vec3 to, double halfWidth) {
      start = from;
      along = to.minus(from).withZ(0).unit();
      length = to.minus(from).withZ(0).length();
      reach = halfWidth + HAIR;
    }

    /** The first wall from this one on that touches the strip. */
    int next(int first) {
      int w = first;
      for (; w < slabs.length; w++) {
        double px = ends[4 * w] - start.x();
        double py = ends[4 * w + 1] - start.y();
        double qx = ends[4 * w + 2] - start.x();
        double qy = ends[4 * w + 3] - start.y();
        double p = px * along.y() - py * along.x();
        double q = qx * along.y() - qy * along.x();
        if ((p > reach && q > reach) || (p < -reach && q < -reach)) {
          continue;
        }
        p = px * along.x() + py * along.y();
        q = qx * along.x() + qy * along.y();
        if (!(p < -reach && q < -reach) && !(p > length + reach && q > length + reach)) {
          break;
        }
      }
      return w;
    }
  }
}

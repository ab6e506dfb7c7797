package org.risplanner.propagation.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.risplanner.math.Complex;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Wall;
import org.risplanner.plan.WallPiece;
import org.risplanner.propagation.Terminal;

/**
 * A plan's walls, ready to be crossed by straight rays. For finding crossings a wall is the plane
 * through its middle, from the floor up to its height; its thickness counts in what it lets
 * through.
 */
public final class Obstacles {
  /** Of amplitude: 300 dB. */
  private static final double OPAQUE = 1e-30;

  private static final double HAIR = 1e-7;

  /** A wall whose edge cuts through a link, so that each pair of elements must be tried. */
  public record Edge(int wall, Complex factor) {}

  /**
   * What lies between two ends: the product over the walls that every ray crosses, and the rest.
   */
  public record Shadow(Complex factor, List<Edge> edges) {}

  /** A wall on one ray, with the share of the way at which it stands and what it transmits. */
  public record Crossing(int wall, double share, Complex transmission) {}

  /**
   * An array or a panel: its centre and normal, the corners that hold all its elements, and how far
   * the farthest is.
   */
  public record Outline(Terminal centre, List<Vec3> corners, double radius) {}

  private static final SceneCache<Obstacles> BUILT = new SceneCache<>(Obstacles::new);

  private final PropagationScene scene;
  private final List<Wall> walls;
  private final SegmentIndex index;
  private final Slab[] slabs;
  private final Vec3[] normals;

  /** Each wall's ends as x, y, x, y. */
  private final double[] ends;

  private Obstacles(PropagationScene scene) {
    walls = scene.walls();
    this.scene = scene;
    slabs = walls.stream().map(wall -> new Slab(wall, scene)).toArray(Slab[]::new);
    normals = walls.stream().map(Wall::normal).toArray(Vec3[]::new);
    ends =
        walls.stream()
            .flatMapToDouble(
                wall ->
                    DoubleStream.of(wall.from().x(), wall.from().y(), wall.to().x(), wall.to().y()))
            .toArray();
    index = new SegmentIndex(ends);
  }

  /** Plans with the same walls and frequency get the same instance, while it is in recent use. */
  public static Obstacles of(Plan plan) {
    return of(plan, 1);
  }

  /** For one of so many base stations. */
  public static Obstacles of(Plan plan, int stations) {
    return BUILT.of(plan, stations);
  }

  /**
   * The angle on each wall, and whether a door or a window is met, are taken between the two
   * centres.
   */
  public Shadow between(Outline a, Outline b) {
    Vec3 from = a.centre().position();
    Vec3 to = b.centre().position();

    Complex factor = Complex.ONE;
    List<Edge> edges = new ArrayList<>();
    for (int w : index.near(from, to, Math.max(a.radius(), b.radius()) + HAIR)) {
      int cover =
          carries(w, a.centre()) || carries(w, b.centre()) ? 0 : cover(w, a.corners(), b.corners());
      if (cover != 0) {
        Complex through = transmission(w, from, to);
        if (cover < 0) {
          edges.add(new Edge(w, through));
        } else {
          factor = factor.times(through);
        }
        if (factor.power() < OPAQUE) {
          return new Shadow(Complex.ZERO, List.of());
        }
      }
    }
    return new Shadow(factor, edges);
  }

  /** The walls on the straight ray between two points, from the nearest on. */
  public List<Crossing> along(Terminal start, Terminal end) {
    Vec3 from = start.position();
    Vec3 to = end.position();
    List<Crossing> crossings = new ArrayList<>();
    for (int w : index.near(from, to, HAIR)) {
      if (crosses(w, from.x(), from.y(), from.z(), to.x(), to.y(), to.z())
          && !carries(w, start)
          && !carries(w, end)) {
        crossings.add(
            new Crossing(
                w, side(w, from) / (side(w, from) - side(w, to)), transmission(w, from, to)));
      }
    }
    crossings.sort(Comparator.comparingDouble(Crossing::share));
    return crossings;
  }

  /** Of a wall, or of its door or window, where the line between two points meets it. */
  private Complex transmission(int w, Vec3 from, Vec3 to) {
    Wall wall = walls.get(w);
    double cosine = Math.abs(to.minus(from).unit().dot(normals[w]));
    Opening opening =
        wall.openings().isEmpty()
            ? null
            : wall.openingAt(
                    from.plus(to.minus(from).times(side(w, from) / (side(w, from) - side(w, to)))))
                .orElse(null);
    if (opening == null) {
      return slabs[w].transmission(cosine);
    }
    return opening.open()
        ? Complex.ONE
        : new Slab(
                new WallPiece(wall, wall.from(), wall.to(), 0, wall.height(), opening).asWall(),
                scene)
            .transmission(cosine);
  }

  /** Whether a panel is mounted on a wall: flat against it or let into it, and facing out. */
  public boolean carries(int w, Terminal panel) {
    double facing = panel.normal().dot(normals[w]);
    double out = side(w, panel.position()) * Math.signum(facing);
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
  public int cover(int w, List<Vec3> a, List<Vec3> b) {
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
  public boolean crosses(int w, double ax, double ay, double az, double bx, double by, double bz) {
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
}

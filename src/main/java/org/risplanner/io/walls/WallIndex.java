package org.risplanner.io.walls;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Wall;

/** Finds the walls near a point or a line. */
public final class WallIndex {
  private final List<Wall> walls;
  private final STRtree tree = new STRtree();
  private final double thickest;

  public WallIndex(List<Wall> walls) {
    this.walls = List.copyOf(walls);
    thickest = walls.stream().mapToDouble(Wall::thickness).max().orElse(0);
    for (int i = 0; i < walls.size(); i++) {
      tree.insert(box(walls.get(i).from(), walls.get(i).to(), 0), i);
    }
  }

  private static Envelope box(Vec3 a, Vec3 b, double margin) {
    Envelope box = new Envelope(a.x(), b.x(), a.y(), b.y());
    box.expandBy(margin);
    return box;
  }

  /**
   * In order, the indices of the walls whose boxes come within a margin of the box around two
   * points.
   */
  public int[] indicesNear(Vec3 a, Vec3 b, double margin) {
    IntStream.Builder found = IntStream.builder();
    tree.query(box(a, b, margin), item -> found.add((Integer) item));
    return found.build().sorted().toArray();
  }

  /** The same walls themselves. */
  public Stream<Wall> near(Vec3 a, Vec3 b, double margin) {
    return Arrays.stream(indicesNear(a, b, margin)).mapToObj(walls::get);
  }

  /** The greatest thickness among the walls, in metres. */
  public double thickest() {
    return thickest;
  }

  /** Among others, the walls whose faces come within a margin of a point. */
  public Stream<Wall> around(Vec3 point, double margin) {
    return near(point, point, thickest + margin);
  }
}

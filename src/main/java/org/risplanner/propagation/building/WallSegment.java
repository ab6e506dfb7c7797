package org.risplanner.propagation.building;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;

/** A straight stretch of wall as the tracer sees it: a plane, alike along its whole length. */
public final class WallSegment {

  /**
   * What the stretch is made of, from the layer below it up to this height. An open layer is air.
   */
  record Layer(double top, SlabTable slab, boolean open) {}

  public final Vec3 from;
  public final Vec3 to;
  public final double normalX;
  public final double normalY;

  /** Shared by the stretches of one unbroken straight wall. It names the wall in a path's key. */
  public final int line;

  public final double top;
  final double thickness;

  /** The plan's walls that it stands for, by their indices. */
  public final List<Integer> walls;

  /** The edges that stand on it; filled in once, while the building is put together. */
  public final List<VerticalEdge> edges = new ArrayList<>();

  private final Layer[] layers;
  private final double offset;

  /** The layers go from the lowest up. */
  WallSegment(
      Vec3 from, Vec3 to, int line, double thickness, List<Layer> layers, List<Integer> walls) {
    this.from = from;
    this.to = to;
    this.line = line;
    this.thickness = thickness;
    this.layers = layers.toArray(Layer[]::new);
    this.walls = walls;
    Vec3 along = to.minus(from).unit();
    normalX = -along.y();
    normalY = along.x();
    offset = normalX * from.x() + normalY * from.y();
    top = this.layers[this.layers.length - 1].top();
  }

  WallSegment withEnds(Vec3 start, Vec3 end) {
    return new WallSegment(start, end, line, thickness, layers(), walls);
  }

  List<Layer> layers() {
    return List.of(layers);
  }

  /** How far a point is from its plane, positive on the normal's side. */
  public double side(double x, double y) {
    return normalX * x + normalY * y - offset;
  }

  /** The part of a direction that lies along the normal. */
  public double across(double x, double y) {
    return normalX * x + normalY * y;
  }

  /** How far along its line a point is, from the line's point nearest to the origin. */
  public double along(double x, double y) {
    return x * normalY - y * normalX;
  }

  /** In the plan view. */
  public double distanceTo(double x, double y) {
    double before = (from.x() - x) * normalY - (from.y() - y) * normalX;
    double beyond = (x - to.x()) * normalY - (y - to.y()) * normalX;
    double outside = Math.max(0, Math.max(before, beyond));
    return Math.sqrt(outside * outside + side(x, y) * side(x, y));
  }

  /** Null above its top, and in an open door or window. */
  public @Nullable SlabTable slabAt(double height) {
    for (Layer layer : layers) {
      if (height <= layer.top()) {
        return layer.open() ? null : layer.slab();
      }
    }
    return null;
  }

  /** The heights at which it begins or ceases to be solid. */
  DoubleStream solidBounds() {
    return IntStream.range(0, layers.length)
        .filter(i -> i == layers.length - 1 || layers[i].open() != layers[i + 1].open())
        .mapToDouble(i -> layers[i].top());
  }

  /** The mean power of a coefficient, over the heights up to its top or to {@code highestRay}. */
  public double meanPower(int coefficient, double cosine, double highestRay, double[] row) {
    double reach = Math.min(top, Math.max(1, highestRay));
    double sum = 0;
    double bottom = 0;
    for (int i = 0; i < layers.length && bottom < reach; i++) {
      layers[i].slab().lookUp(cosine, row);
      sum +=
          (Math.min(reach, layers[i].top()) - bottom) / reach * SlabTable.power(row, coefficient);
      bottom = layers[i].top();
    }
    return sum;
  }

  public double reflectionBound(double leastCosine) {
    double most = 0;
    for (Layer layer : layers) {
      most = Math.max(most, layer.slab().reflectionBound(leastCosine));
    }
    return most;
  }

  public double transmissionBound(double mostCosine) {
    double most = 0;
    for (Layer layer : layers) {
      most = Math.max(most, layer.slab().transmissionBound(mostCosine));
    }
    return most;
  }
}

package org.risplanner.analysis.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risplanner.math.Vec3;
import org.risplanner.math.Vectors;
import org.risplanner.task.Task;

/** A value for each cell of the floor; NaN where a cell does not count. */
public final class FloorMap {
  private final CoverageGrid cells;
  private final double[] values;

  FloorMap(CoverageGrid cells, double[] values) {
    this.cells = cells;
    this.values = values.clone();
  }

  /** {@code fields} gives each thread its own function of a point. */
  public static FloorMap measure(
      CoverageGrid cells, IntPredicate counts, Supplier<ToDoubleFunction<Vec3>> fields, Task task) {
    Queue<ToDoubleFunction<Vec3>> idle = new ConcurrentLinkedQueue<>();
    List<double[]> rows =
        task.all(
            cells.rows(),
            (row, stop) -> {
              ToDoubleFunction<Vec3> field = Objects.requireNonNullElseGet(idle.poll(), fields);
              double[] line =
                  IntStream.range(row * cells.columns(), (row + 1) * cells.columns())
                      .mapToDouble(
                          cell ->
                              counts.test(cell) && !stop.stopped()
                                  ? field.applyAsDouble(cells.centre(cell))
                                  : Double.NaN)
                      .toArray();
              idle.add(field);
              return line;
            });
    return new FloorMap(cells, rows.stream().flatMapToDouble(Arrays::stream).toArray());
  }

  public CoverageGrid cells() {
    return cells;
  }

  public double value(int cell) {
    return values[cell];
  }

  /** Empty off the map, and where a cell does not count. */
  public OptionalDouble at(Vec3 point) {
    return cells.at(point).stream()
        .mapToDouble(this::value)
        .filter(value -> !Double.isNaN(value))
        .findFirst();
  }

  /** The share of the counted area at or above a threshold, from 0 to 1. */
  public double shareAbove(double threshold) {
    return counted().map(value -> value >= threshold ? 1 : 0).average().orElse(0);
  }

  /** The value that this share of the counted area is below. */
  public double quantile(double share) {
    double[] sorted = counted().sorted().toArray();
    return sorted.length == 0 ? 0 : Vectors.quantile(sorted, share);
  }

  private DoubleStream counted() {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }
}

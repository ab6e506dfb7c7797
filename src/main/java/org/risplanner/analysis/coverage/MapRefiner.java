package org.risplanner.analysis.coverage;

import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.building.Obstacles;
import org.risplanner.task.Task;

/**
 * Maps a smooth quantity in dB from a coarse lattice down. A cell is worked out only if its
 * neighbours on the coarser lattice differ, or a wall stands between them; otherwise it is their
 * mean.
 */
record MapRefiner(
    CoverageGrid cells,
    IntPredicate counts,
    Obstacles walls,
    Supplier<ToDoubleFunction<Vec3>> fields) {

  private static final double TOLERANCE_DB = 2;

  /** In the last pass, where an error spreads to no other cell. */
  private static final double LAST_TOLERANCE_DB = 4;

  /** Walls that pass more of the power than this leave no step that could hide between cells. */
  private static final double TRANSPARENT = 0.7;

  /** The coarsest lattice has at least so many cells along the longer side. */
  private static final int FEWEST_CELLS = 24;

  FloorMap map(Task task) {
    int coarsest =
        Integer.highestOneBit(Math.max(1, Math.max(cells.columns(), cells.rows()) / FEWEST_CELLS));
    double[] values = new double[cells.count()];
    for (int stride = coarsest; stride >= 1; stride /= 2) {
      int step = stride;
      double passes = Integer.numberOfTrailingZeros(coarsest) + 1;
      double before = passes - 1 - Integer.numberOfTrailingZeros(step);
      // A pass writes only cells that it does not read, so its rows can run side by side.
      task.part(before / passes, (before + 1) / passes)
          .all(
              (cells.rows() + step - 1) / step,
              (line, stop) -> fillRow(values, line * step, step, step == coarsest, stop));
    }
    return new FloorMap(cells, values);
  }

  private int fillRow(double[] values, int row, int step, boolean first, Task stop) {
    ToDoubleFunction<Vec3> field = fields.get();
    for (int column = 0; column < cells.columns() && !stop.stopped(); column += step) {
      int cell = row * cells.columns() + column;
      if (first || (row & step) != 0 || (column & step) != 0) {
        double mean = first ? Double.NaN : meanOfNeighbours(values, row, column, step);
        values[cell] =
            !counts.test(cell)
                ? Double.NaN
                : Double.isNaN(mean) ? field.applyAsDouble(cells.centre(cell)) : mean;
      }
    }
    return row;
  }

  /** Of the two or four on the coarser lattice; NaN if they cannot stand for the cell. */
  private double meanOfNeighbours(double[] values, int row, int column, int step) {
    int down = row & step;
    int across = column & step;
    if (row + down >= cells.rows() || column + across >= cells.columns()) {
      return Double.NaN;
    }
    int first = (row - down) * cells.columns() + column - across;
    int last = (row + down) * cells.columns() + column + across;
    int second = first + 2 * across;
    int third = last - 2 * across;
    DoubleSummaryStatistics around =
        DoubleStream.of(values[first], values[second], values[third], values[last])
            .summaryStatistics();
    return around.getMax() - around.getMin() <= (step == 1 ? LAST_TOLERANCE_DB : TOLERANCE_DB)
            && isOpen(first, last)
            && isOpen(second, third)
        ? around.getAverage()
        : Double.NaN;
  }

  private boolean isOpen(int from, int to) {
    return walls
        .along(Terminal.isotropic(cells.centre(from)), Terminal.isotropic(cells.centre(to)))
        .stream()
        .allMatch(wall -> wall.transmission().power() > TRANSPARENT);
  }
}

package org.risplanner.analysis.coverage;

import java.util.OptionalInt;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Region;

/**
 * A level rectangle cut into cells, numbered in reading order from the corner at least x and
 * greatest y.
 */
public record CoverageGrid(Region area, int columns, int rows) {
  public int count() {
    return columns * rows;
  }

  public Vec3 centre(int cell) {
    int row = cell / columns;
    return new Vec3(
        area.min().x() + area.size().x() * (cell % columns + 0.5) / columns,
        area.max().y() - area.size().y() * (row + 0.5) / rows,
        area.min().z());
  }

  /** The cell under a point. */
  public OptionalInt at(Vec3 point) {
    double column = (point.x() - area.min().x()) / area.size().x() * columns;
    double row = (area.max().y() - point.y()) / area.size().y() * rows;
    return column >= 0 && column < columns && row >= 0 && row < rows
        ? OptionalInt.of(((int) row) * columns + (int) column)
        : OptionalInt.empty();
  }
}

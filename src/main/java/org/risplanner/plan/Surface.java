package org.risplanner.plan;

import org.risplanner.math.Vec3;

/** One reconfigurable surface. */
public record Surface(Vec3 position, Grid grid, Hardware hardware, Mounting mounting) {
  public Surface {
    Limits.checkPoint("position", position);
  }

  /** An ideal, nearly square surface. */
  public static Surface at(Vec3 position, int elements) {
    return new Surface(position, Grid.holding(elements), Hardware.IDEAL, Mounting.FREE);
  }

  public int elements() {
    return grid.elements();
  }

  public Surface withPosition(Vec3 value) {
    return new Surface(value, grid, hardware, mounting);
  }

  public Surface withGrid(Grid value) {
    return new Surface(position, value, hardware, mounting);
  }

  /** Reshaped to nearly square, unless the number is unchanged. */
  public Surface withElements(int value) {
    return value == elements() ? this : withGrid(Grid.holding(value));
  }

  public Surface withHardware(Hardware value) {
    return new Surface(position, grid, value, mounting);
  }

  public Surface withMounting(Mounting value) {
    return new Surface(position, grid, hardware, value);
  }
}

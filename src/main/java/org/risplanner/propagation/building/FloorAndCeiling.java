package org.risplanner.propagation.building;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.Environment;
import org.risplanner.plan.LevelSlab;
import org.risplanner.plan.Radio;

/**
 * The floor and the ceiling, unfolded. Mirroring the room in them again and again makes a stack of
 * cells, through which a ray that bounces between them runs straight. Cell 0 is the room itself.
 */
public final class FloorAndCeiling {
  private final @Nullable SlabTable floor;
  private final @Nullable SlabTable ceiling;
  private final double spacing;

  public FloorAndCeiling(Environment environment, Radio radio) {
    floor = table(environment.floor(), radio);
    ceiling = table(environment.ceiling(), radio);
    spacing = environment.ceiling() == null ? 0 : environment.ceiling().height();
  }

  private static @Nullable SlabTable table(@Nullable LevelSlab level, Radio radio) {
    return level == null
        ? null
        : new SlabTable(
            new Slab(level.material(), level.thickness(), OptionalDouble.empty(), radio), true);
  }

  /** Infinite if there is no ceiling. */
  public double ceilingHeight() {
    return ceiling == null ? Double.POSITIVE_INFINITY : spacing;
  }

  /** The nearest height that is inside the room by a margin. */
  public double inside(double height, double margin) {
    return Math.min(ceilingHeight() - margin, floor == null ? height : Math.max(margin, height));
  }

  public boolean hasCell(int cell) {
    return (floor != null && ceiling != null)
        || cell == 0
        || (cell == -1 && floor != null)
        || (cell == 1 && ceiling != null);
  }

  /** The cell of an unfolded height. */
  public int cellOf(double unfolded) {
    if (floor != null && ceiling != null) {
      return (int) Math.floor(unfolded / spacing);
    }
    return floor != null && unfolded < 0 ? -1 : unfolded > ceilingHeight() ? 1 : 0;
  }

  /** The image in a cell of a height in the room. */
  public double image(double height, int cell) {
    return (cell & 1) == 0 ? cell * spacing + height : (cell + 1) * spacing - height;
  }

  /** The height in the room of an image in a cell. */
  public double folded(double unfolded, int cell) {
    return (cell & 1) == 0 ? unfolded - cell * spacing : (cell + 1) * spacing - unfolded;
  }

  /** The unfolded height of a cell's lower side. */
  public double bottomOf(int cell) {
    return cell * spacing;
  }

  /** Whether a cell's lower side is an image of the floor, and not of the ceiling. */
  public static boolean standsOnFloor(int cell) {
    return (cell & 1) == 0;
  }

  /** What a cell's lower side is an image of. */
  public SlabTable below(int cell) {
    return Objects.requireNonNull(standsOnFloor(cell) ? floor : ceiling);
  }

  /**
   * The power that the bounces between two cells leave of one polarisation, for a ray with this
   * sine of elevation. {@code row} is scratch space.
   */
  public double reflected(int from, int to, double sine, int coefficient, double[] row) {
    int bounces = Math.abs(to - from);
    int lowest = Math.min(from, to) + 1;
    double power = 1;
    for (int side = 0; side < Math.min(2, bounces); side++) {
      double each = below(lowest + side).powerAt(sine, coefficient, row);
      for (int bounce = side; bounce < bounces; bounce += 2) {
        power *= each;
      }
    }
    return power;
  }
}

package org.risplanner.plan;

import org.apiguardian.api.API;
import org.risplanner.plan.field.SurfaceFields;

/** A panel's cells. The first {@code elements} of them, in reading order, are fitted. */
public record Grid(int columns, int rows, int elements) {
  /** The share of its elements that a whole panel gives up to be nearer to square. */
  private static final double SPARE = 0.005;

  public Grid {
    SurfaceFields.COLUMNS.check(columns);
    SurfaceFields.ROWS.check(rows);
    long cells = (long) columns * rows;
    Range.counting(1, (double) Math.min(cells, Limits.MOST_ELEMENTS))
        .check("elements of a " + columns + " × " + rows + " panel", elements);
  }

  /** A panel with every cell fitted. */
  public static Grid of(int columns, int rows) {
    Limits.ELEMENTS.check("columns × rows", (double) columns * rows);
    return new Grid(columns, rows, columns * rows);
  }

  /** The squarest panel that holds so many elements. */
  public static Grid holding(int elements) {
    SurfaceFields.ELEMENTS.check(elements);
    int columns = (int) Math.ceil(Math.sqrt(elements));
    return new Grid(columns, (elements + columns - 1) / columns, elements);
  }

  /** A whole panel with nearly so many elements and no more, at most twice as wide as high. */
  @API(status = API.Status.INTERNAL)
  public static Grid within(int elements) {
    SurfaceFields.ELEMENTS.check(elements);
    int side = (int) Math.sqrt(elements);
    Grid best = of(side, side);
    for (int rows = side; 2 * rows * rows > best.elements(); rows--) {
      int columns = Math.min(2 * rows, elements / rows);
      best = columns * rows > best.elements() ? of(columns, rows) : best;
      if (best.elements() >= (1 - SPARE) * elements) {
        break;
      }
    }
    return best;
  }

  /** Whether every cell is fitted. */
  @API(status = API.Status.INTERNAL)
  public boolean isWhole() {
    return elements == columns * rows;
  }

  /** The rows that hold at least one element. */
  public int usedRows() {
    return (elements + columns - 1) / columns;
  }

  /** With every cell of its used rows fitted, as far as the limit on elements allows. */
  public Grid filled() {
    return new Grid(columns, usedRows(), Math.min(Limits.MOST_ELEMENTS, columns * usedRows()));
  }
}

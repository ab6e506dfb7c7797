package org.risplanner.plan;

/** A panel's cells. The first {@code elements} of them, in reading order, are fitted. */
public record Grid(int columns, int rows, int elements) {
  public Grid {
    Limits.ELEMENTS.check("columns", columns);
    Limits.ELEMENTS.check("rows", rows);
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
    Limits.ELEMENTS.check("elements", elements);
    int columns = (int) Math.ceil(Math.sqrt(elements));
    return new Grid(columns, (elements + columns - 1) / columns, elements);
  }

  /** The rows that hold at least one element. */
  public int usedRows() {
    return (elements + columns - 1) / columns;
  }
}

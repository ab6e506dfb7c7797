package org.risplanner.ui.controls;

import java.util.Arrays;
import javafx.scene.image.Image;
import org.risplanner.plan.Grid;
import org.risplanner.report.ColourMap;

/** Draws a surface's phases cell by cell, in reading order. */
public final class PhaseImages {
  /** Small panels are enlarged to about this many pixels, or their cells would blur together. */
  private static final int SIDE = 160;

  /** Graphics cards refuse larger textures. */
  private static final int LONGEST = 2048;

  private PhaseImages() {}

  /** Cells that hold no element are clear. */
  public static Image of(Grid grid, double[] phases) {
    int zoom = Math.max(1, SIDE / Math.max(grid.columns(), grid.usedRows()));
    int width = Math.min(LONGEST, grid.columns() * zoom);
    int height = Math.min(LONGEST, grid.usedRows() * zoom);
    int[] colours =
        Arrays.stream(phases)
            .mapToInt(phase -> ColourMap.PHASE.argb(phase / (2 * Math.PI)))
            .toArray();
    int[] pixels = new int[width * height];
    for (int y = 0; y < height; y++) {
      int first = y * grid.usedRows() / height * grid.columns();
      for (int x = 0; x < width; x++) {
        int element = first + x * grid.columns() / width;
        pixels[y * width + x] = element < colours.length ? colours[element] : 0;
      }
    }
    return Pictures.of(width, height, pixels);
  }
}

package org.risplanner.ui.controls;

import javafx.scene.image.Image;
import org.risplanner.plan.Grid;
import org.risplanner.report.figures.PhaseFigure;

/** Draws a surface's phases cell by cell, in reading order. */
public final class PhaseImages {
  /** Small panels are enlarged to about this many pixels, or their cells would blur together. */
  private static final int SIDE = 160;

  private PhaseImages() {}

  /** Cells that hold no element are clear. */
  public static Image of(Grid grid, double[] phases) {
    return Pictures.of(PhaseFigure.image(grid, phases, SIDE));
  }
}

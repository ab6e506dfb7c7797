package org.risplanner.report.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.risplanner.beamforming.Solution;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Surface;
import org.risplanner.report.drawing.ColourMap;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.report.drawing.Figure;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.text.SurfaceUse;

/** Draws surfaces' phases cell by cell, in reading order. */
public final class PhaseFigure {
  /** Graphics cards refuse larger textures. */
  private static final int LONGEST = 2048;

  private static final int WIDTH = 480;
  private static final ColourScale DEGREES = new ColourScale(0, 360);

  private PhaseFigure() {}

  /**
   * Small panels are enlarged to about {@code side} pixels, or their cells would blur together.
   * Cells that hold no element are clear.
   */
  public static BufferedImage image(Grid grid, double[] phases, int side) {
    int zoom = Math.max(1, side / Math.max(grid.columns(), grid.usedRows()));
    BufferedImage image =
        new BufferedImage(
            Math.min(LONGEST, grid.columns() * zoom),
            Math.min(LONGEST, grid.usedRows() * zoom),
            BufferedImage.TYPE_INT_ARGB);
    int[] colours =
        Arrays.stream(phases)
            .mapToInt(phase -> ColourMap.PHASE.argb(phase / (2 * Math.PI)))
            .toArray();
    int[] line = new int[image.getWidth()];
    for (int y = 0; y < image.getHeight(); y++) {
      int first = y * grid.usedRows() / image.getHeight() * grid.columns();
      for (int x = 0; x < line.length; x++) {
        int element = first + x * grid.columns() / line.length;
        line[x] = element < colours.length ? colours[element] : 0;
      }
      image.getRaster().setDataElements(0, y, line.length, 1, line);
    }
    return image;
  }

  public static Figure of(List<Surface> surfaces, Solution solution, List<SurfaceUse> uses) {
    int across = surfaces.size() > 3 ? 4 : 3;
    int rows = (surfaces.size() + across - 1) / across;
    int pitch = WIDTH / across;
    int side = pitch - 22;
    return new Figure(
        WIDTH,
        rows * pitch + 26,
        graphics -> {
          double left = (WIDTH - Math.min(across, surfaces.size()) * pitch) / 2.0;
          for (int l = 0; l < surfaces.size(); l++) {
            Grid grid = surfaces.get(l).grid();
            int row = l / across;
            double cell = (double) side / Math.max(grid.columns(), grid.usedRows());
            double width = Math.max(16, cell * grid.columns());
            double x = left + (l % across + 0.5) * pitch - width / 2;
            double height = Math.max(16, cell * grid.usedRows());
            Rectangle2D place = new Rectangle2D.Double(x, row * pitch + 14, width, height);
            panel(graphics, place, l, grid, solution.phases(l), uses.get(l));
          }
          FigureText.colourBar(
              graphics, ColourMap.PHASE, DEGREES, "°", WIDTH / 2.0 - 100, rows * pitch + 2);
        });
  }

  private static void panel(
      Graphics2D graphics,
      Rectangle2D place,
      int index,
      Grid grid,
      double[] phases,
      SurfaceUse use) {
    if (use == SurfaceUse.UNLIT) {
      FigureText.text(graphics, use.words(), place.getCenterX(), place.getCenterY() + 3, 0.5);
    } else {
      Shapes.image(graphics, image(grid, phases, 600), place);
    }
    graphics.setColor(Color.GRAY);
    graphics.setStroke(new BasicStroke(0.5f));
    graphics.draw(place);
    String name = "S" + (index + 1) + ", " + grid.columns() + " × " + grid.usedRows();
    String note = use == SurfaceUse.UNUSED ? ", unused" : "";
    FigureText.text(graphics, name + note, place.getCenterX(), place.getY() - 4, 0.5);
  }
}

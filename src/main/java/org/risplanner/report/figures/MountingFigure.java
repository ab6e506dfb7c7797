package org.risplanner.report.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.risplanner.plan.Wall;
import org.risplanner.plan.WallPiece;
import org.risplanner.report.drawing.Figure;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.drawing.MaterialColours;
import org.risplanner.report.text.MountingSheet;

/**
 * A panel's wall in elevation and to scale, as seen from the room. A panel too small to see is
 * enlarged.
 */
public final class MountingFigure {
  private static final int WIDTH = 480;
  private static final int MOST_HEIGHT = 80;
  private static final int MARGIN = 50;

  private final MountingSheet sheet;
  private final Wall wall;
  private final double scale;
  private final double left;
  private final double floor;

  private MountingFigure(MountingSheet sheet) {
    this.sheet = sheet;
    wall = sheet.support();
    scale = Math.min((WIDTH - 2 * MARGIN) / wall.length(), MOST_HEIGHT / wall.height());
    left = (WIDTH - scale * wall.length()) / 2;
    floor = 4 + scale * wall.height();
  }

  public static Figure of(MountingSheet sheet) {
    MountingFigure figure = new MountingFigure(sheet);
    return new Figure(WIDTH, (int) figure.floor + 24, figure::paint);
  }

  private void paint(Graphics2D graphics) {
    graphics.setStroke(new BasicStroke(0.5f));
    WallPiece.columns(wall).forEach(column -> column.forEach(piece -> fill(graphics, piece)));
    graphics.setColor(Color.GRAY);
    graphics.draw(new Rectangle2D.Double(left, 4, scale * wall.length(), scale * wall.height()));
    double z = sheet.panel().position().z();
    double x = left + scale * sheet.fromLeft();
    double y = floor - scale * z;
    double right = left + scale * wall.length() + 6;
    graphics.setColor(Color.DARK_GRAY);
    Shapes.dimension(graphics, new Line2D.Double(left, floor + 7, x, floor + 7), 0, 2.5);
    Shapes.dimension(graphics, new Line2D.Double(right, floor, right, y), 2.5, 0);
    graphics.setStroke(Shapes.dashed(0.4f, 2, 2));
    graphics.draw(new Line2D.Double(x, y, x, floor + 7));
    graphics.draw(new Line2D.Double(x, y, right, y));
    double width = Math.max(4, scale * sheet.width());
    double height = Math.max(4, scale * sheet.height());
    graphics.setColor(Shapes.PANEL);
    graphics.fill(new Rectangle2D.Double(x - width / 2, y - height / 2, width, height));
    FigureText.text(
        graphics, MountingSheet.metres(sheet.fromLeft()), (left + x) / 2, floor + 18, 0.5);
    FigureText.text(graphics, MountingSheet.metres(z), right + 4, (floor + y) / 2 + 3, 0);
  }

  private void fill(Graphics2D graphics, WallPiece piece) {
    double start =
        sheet.startsLeft()
            ? wall.offsetOf(piece.from())
            : wall.length() - wall.offsetOf(piece.to());
    int alpha = piece.opening() == null ? 0x50000000 : 0xc0000000;
    graphics.setColor(new Color(MaterialColours.rgb(piece.asWall()) | alpha, true));
    graphics.fill(
        new Rectangle2D.Double(
            left + scale * start,
            floor - scale * piece.top(),
            scale * piece.from().distanceTo(piece.to()),
            scale * (piece.top() - piece.bottom())));
  }
}

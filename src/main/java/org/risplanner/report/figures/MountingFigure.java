package org.risplanner.report.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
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
  private static final Color PANEL = new Color(0xd55e00);

  private MountingFigure() {}

  public static Figure of(MountingSheet sheet) {
    Wall wall = sheet.support();
    double scale = Math.min((WIDTH - 2 * MARGIN) / wall.length(), MOST_HEIGHT / wall.height());
    double left = (WIDTH - scale * wall.length()) / 2;
    double floor = 4 + scale * wall.height();
    return new Figure(
        WIDTH,
        (int) floor + 24,
        graphics -> {
          graphics.setStroke(new BasicStroke(0.5f));
          for (WallPiece piece : WallPiece.columns(wall).stream().flatMap(List::stream).toList()) {
            double start =
                sheet.startsLeft()
                    ? wall.offsetOf(piece.from())
                    : wall.length() - wall.offsetOf(piece.to());
            graphics.setColor(
                new Color(
                    MaterialColours.rgb(piece.asWall())
                        | (piece.opening() == null ? 0x50000000 : 0xc0000000),
                    true));
            graphics.fill(
                new Rectangle2D.Double(
                    left + scale * start,
                    floor - scale * piece.top(),
                    scale * piece.from().distanceTo(piece.to()),
                    scale * (piece.top() - piece.bottom())));
          }
          graphics.setColor(Color.GRAY);
          graphics.draw(
              new Rectangle2D.Double(left, 4, scale * wall.length(), scale * wall.height()));
          double x = left + scale * sheet.fromLeft();
          double y = floor - scale * sheet.panel().position().z();
          double right = left + scale * wall.length() + 6;
          graphics.setColor(Color.DARK_GRAY);
          dimension(graphics, new Line2D.Double(left, floor + 7, x, floor + 7), 0, 2.5);
          dimension(graphics, new Line2D.Double(right, floor, right, y), 2.5, 0);
          graphics.setStroke(
              new BasicStroke(
                  0.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {2, 2}, 0));
          graphics.draw(new Line2D.Double(x, y, x, floor + 7));
          graphics.draw(new Line2D.Double(x, y, right, y));
          double width = Math.max(4, scale * sheet.width());
          double height = Math.max(4, scale * sheet.height());
          graphics.setColor(PANEL);
          graphics.fill(new Rectangle2D.Double(x - width / 2, y - height / 2, width, height));
          FigureText.text(
              graphics, MountingSheet.metres(sheet.fromLeft()), (left + x) / 2, floor + 18, 0.5);
          FigureText.text(
              graphics,
              MountingSheet.metres(sheet.panel().position().z()),
              right + 4,
              (floor + y) / 2 + 3,
              0);
        });
  }

  /** With a tick at each end, which reaches so far to either side. */
  private static void dimension(Graphics2D graphics, Line2D line, double across, double up) {
    graphics.draw(line);
    for (Point2D end : List.of(line.getP1(), line.getP2())) {
      graphics.draw(
          new Line2D.Double(
              end.getX() - across, end.getY() - up, end.getX() + across, end.getY() + up));
    }
  }
}

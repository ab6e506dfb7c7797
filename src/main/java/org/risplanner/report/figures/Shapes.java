package org.risplanner.report.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** What several figures draw alike. */
final class Shapes {
  static final Color PANEL = new Color(0xd55e00);

  private Shapes() {}

  /** The dashes and the gaps are in points. */
  static BasicStroke dashed(float width, float dash, float gap) {
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {dash, gap}, 0);
  }

  /** With a tick at each end, which reaches so far to either side. */
  static void dimension(Graphics2D graphics, Line2D line, double across, double down) {
    graphics.draw(line);
    for (Point2D end : List.of(line.getP1(), line.getP2())) {
      double x = end.getX();
      double y = end.getY();
      graphics.draw(new Line2D.Double(x - across, y - down, x + across, y + down));
    }
  }

  /** Stretched to fill a place. */
  static void image(Graphics2D graphics, BufferedImage image, Rectangle2D place) {
    double across = place.getWidth() / image.getWidth();
    double down = place.getHeight() / image.getHeight();
    graphics.drawImage(
        image, new AffineTransform(across, 0, 0, down, place.getX(), place.getY()), null);
  }
}

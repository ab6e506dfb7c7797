package org.risplanner.report.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Function;
import org.risplanner.math.RoundNumbers;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Region;
import org.risplanner.report.drawing.FigureText;

/** The axes of a plan view, in metres. */
final class PlanAxes {
  private PlanAxes() {}

  /** Around a frame that shows an area. */
  static void draw(
      Graphics2D graphics, Region area, Rectangle2D frame, Function<Vec3, Point2D> at) {
    double step = RoundNumbers.step(36 * area.size().x() / frame.getWidth());
    graphics.setStroke(new BasicStroke(0.5f));
    graphics.setColor(Color.GRAY);
    graphics.draw(frame);
    for (long i = (long) Math.ceil(area.min().x() / step);
        (double) i * step <= area.max().x();
        i++) {
      double x = at.apply(new Vec3((double) i * step, 0, 0)).getX();
      graphics.draw(new Line2D.Double(x, frame.getMaxY(), x, frame.getMaxY() + 2.5));
      FigureText.text(graphics, FigureText.number((double) i * step), x, frame.getMaxY() + 11, 0.5);
    }
    for (long i = (long) Math.ceil(area.min().y() / step);
        (double) i * step <= area.max().y();
        i++) {
      double y = at.apply(new Vec3(0, (double) i * step, 0)).getY();
      graphics.draw(new Line2D.Double(frame.getX() - 2.5, y, frame.getX(), y));
      FigureText.text(graphics, FigureText.number((double) i * step), frame.getX() - 4, y + 3, 1);
    }
    FigureText.text(graphics, "x (m)", frame.getCenterX(), frame.getMaxY() + 22, 0.5);
    Graphics2D turned = (Graphics2D) graphics.create();
    turned.rotate(-Math.PI / 2, 9, frame.getCenterY());
    FigureText.text(turned, "y (m)", 9, frame.getCenterY(), 0.5);
    turned.dispose();
  }
}

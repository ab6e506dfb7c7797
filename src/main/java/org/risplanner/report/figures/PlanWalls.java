package org.risplanner.report.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Wall;
import org.risplanner.plan.WallPiece;
import org.risplanner.report.drawing.MaterialColours;

/** Draws a plan's walls from above, with their doors and windows. */
final class PlanWalls {
  private PlanWalls() {}

  /** {@code scale} is in points per metre. An open door is a dotted line. */
  static void draw(
      Graphics2D graphics, List<Wall> walls, Function<Vec3, Point2D> at, double scale) {
    List<WallPiece> pieces =
        walls.stream()
            .flatMap(wall -> WallPiece.inPlanView(wall).stream())
            .sorted(Comparator.comparing(piece -> piece.opening() != null))
            .toList();
    for (WallPiece piece : pieces) {
      Line2D line = new Line2D.Double(at.apply(piece.from()), at.apply(piece.to()));
      float width = (float) Math.max(1.1, piece.wall().thickness() * scale);
      graphics.setColor(colour(piece));
      int cap = piece.opening() == null ? BasicStroke.CAP_SQUARE : BasicStroke.CAP_BUTT;
      graphics.setStroke(
          piece.isOpen()
              ? Shapes.dashed(0.7f, 1, 1)
              : new BasicStroke(width, cap, BasicStroke.JOIN_MITER));
      graphics.draw(line);
    }
  }

  static Color colour(WallPiece piece) {
    Color colour = new Color(MaterialColours.rgb(piece.asWall()));
    return piece.opening() == null ? colour.darker() : colour;
  }
}

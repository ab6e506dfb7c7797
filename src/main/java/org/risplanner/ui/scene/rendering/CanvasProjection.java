package org.risplanner.ui.scene.rendering;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import org.risplanner.math.Vec3;
import org.risplanner.ui.scene.shapes.SceneCamera;
import org.risplanner.ui.scene.shapes.SceneShapes;

/** Draws on a canvas in the scene's metres. */
final class CanvasProjection {
  private final Canvas canvas = new Canvas();
  private final GraphicsContext ink = canvas.getGraphicsContext2D();
  private SceneCamera view = SceneCamera.OBLIQUE;

  Canvas canvas() {
    return canvas;
  }

  /** Clears the canvas for a frame. */
  void begin(SceneCamera viewpoint) {
    view = viewpoint;
    canvas.setWidth(view.width());
    canvas.setHeight(view.height());
    ink.clearRect(0, 0, view.width(), view.height());
  }

  Vec3 towardsViewer(Vec3 direction) {
    return direction.dot(view.forward()) > 0 ? direction.times(-1) : direction;
  }

  void line(List<Vec3> points, Color colour, double width, boolean dashed) {
    ink.setStroke(colour);
    ink.setLineWidth(width);
    ink.setLineCap(StrokeLineCap.BUTT);
    ink.setLineDashes(dashed ? new double[] {4, 4} : new double[0]);
    for (int i = 1; i < points.size(); i++) {
      Vec3 from = points.get(i - 1);
      Vec3 to = points.get(i);
      if (view.sees(from) || view.sees(to)) {
        Point2D start = view.project(inSight(from, to));
        Point2D end = view.project(inSight(to, from));
        ink.strokeLine(start.getX(), start.getY(), end.getX(), end.getY());
      }
    }
  }

  /** The point itself, or where the line from it to the other comes into sight. */
  private Vec3 inSight(Vec3 point, Vec3 other) {
    double share =
        (view.near() - view.depthOf(point)) / (view.depthOf(other) - view.depthOf(point));
    return view.sees(point) ? point : point.plus(other.minus(point).times(share));
  }

  void fill(List<Vec3> outline, Color colour) {
    List<Point2D> pixels = outline.stream().map(view::project).toList();
    ink.setFill(colour);
    ink.fillPolygon(
        pixels.stream().mapToDouble(Point2D::getX).toArray(),
        pixels.stream().mapToDouble(Point2D::getY).toArray(),
        pixels.size());
  }

  void dot(Vec3 centre, double pixels, Color fill, Color rim) {
    if (view.sees(centre)) {
      Point2D at = view.project(centre);
      ink.setFill(fill);
      ink.fillOval(at.getX() - pixels, at.getY() - pixels, 2 * pixels, 2 * pixels);
      ink.setStroke(rim);
      ink.setLineWidth(2);
      ink.setLineDashes();
      ink.strokeOval(at.getX() - pixels, at.getY() - pixels, 2 * pixels, 2 * pixels);
    }
  }

  void marker(SceneShapes.Marker marker, Color paper) {
    if (view.sees(marker.centre())) {
      Point2D corner =
          view.project(marker.centre()).subtract(marker.pixels() / 2, marker.pixels() / 2);
      double side = marker.pixels();
      ink.setLineDashes();
      ink.setFill(paper);
      ink.fillRoundRect(corner.getX() - 1.5, corner.getY() - 1.5, side + 3, side + 3, 5, 5);
      ink.setStroke(marker.colour());
      ink.setLineWidth(1.5);
      ink.strokeRect(corner.getX() + 0.75, corner.getY() + 0.75, side - 1.5, side - 1.5);
      ink.setFill(marker.colour());
      for (int cell = 0; cell < 4 && !marker.hollow(); cell++) {
        ink.fillRect(
            corner.getX() + side * (cell % 2 == 0 ? 0.2 : 0.54),
            corner.getY() + side * (cell < 2 ? 0.2 : 0.54),
            0.26 * side,
            0.26 * side);
      }
    }
  }

  /** Right only for a view with no perspective. */
  void image(SceneShapes.Sheet sheet) {
    Point2D corner = view.project(sheet.corner());
    Point2D across = view.project(sheet.corner().plus(sheet.across())).subtract(corner);
    Point2D down = view.project(sheet.corner().plus(sheet.down())).subtract(corner);
    if (Math.abs(across.crossProduct(down).getZ()) >= 1) {
      ink.save();
      ink.setTransform(
          across.getX(), across.getY(), down.getX(), down.getY(), corner.getX(), corner.getY());
      ink.drawImage(sheet.image(), 0, 0, 1, 1);
      ink.restore();
    }
  }
}

package org.risplanner.ui.scene.shapes;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import org.risplanner.math.Vec3;

/**
 * A pinhole camera that looks at {@code target}, with z up.
 *
 * @param azimuthDeg 0 looks along +y, and 90 along −x
 * @param elevationDeg 0 looks level, and 90 straight down
 * @param span the metres that fill the view's height at the target
 * @param flat whether the camera is so far off that the picture has next to no perspective
 * @param width of the view in pixels
 */
public record SceneCamera(
    Vec3 target,
    double azimuthDeg,
    double elevationDeg,
    double span,
    boolean flat,
    double width,
    double height) {
  public static final SceneCamera OBLIQUE =
      new SceneCamera(Vec3.ZERO, -14, 30, 20, false, 800, 600);

  private static final double LEAST_SPAN = 0.05;
  private static final double MOST_SPAN = 1e6;

  public SceneCamera {
    elevationDeg = Math.max(0, Math.min(90, elevationDeg));
    span = Math.max(LEAST_SPAN, Math.min(MOST_SPAN, span));
    width = Math.max(1, width);
    height = Math.max(1, height);
  }

  public double fieldOfViewDeg() {
    return flat ? 0.5 : 30;
  }

  public double distance() {
    return span / 2 / Math.tan(Math.toRadians(fieldOfViewDeg() / 2));
  }

  /** Nothing nearer to the eye than this is drawn. */
  public double near() {
    return flat ? distance() / 2 : distance() / 50;
  }

  public Vec3 right() {
    return new Vec3(Math.cos(Math.toRadians(azimuthDeg)), Math.sin(Math.toRadians(azimuthDeg)), 0);
  }

  /** The level direction away from the viewer. */
  public Vec3 ahead() {
    return new Vec3(-right().y(), right().x(), 0);
  }

  public Vec3 forward() {
    return ahead()
        .times(Math.cos(Math.toRadians(elevationDeg)))
        .withZ(-Math.sin(Math.toRadians(elevationDeg)));
  }

  Vec3 down() {
    return forward().cross(right());
  }

  public Vec3 eye() {
    return target.minus(forward().times(distance()));
  }

  public double depthOf(Vec3 point) {
    return point.minus(target).dot(forward()) + distance();
  }

  public boolean sees(Vec3 point) {
    return depthOf(point) >= near();
  }

  /** The size of a pixel at a point. */
  public double metresPerPixel(Vec3 point) {
    return span / height * Math.max(near(), depthOf(point)) / distance();
  }

  public Point2D project(Vec3 point) {
    Vec3 offset = point.minus(target);
    double scale = metresPerPixel(point);
    return new Point2D(
        width / 2 + offset.dot(right()) / scale, height / 2 + offset.dot(down()) / scale);
  }

  /** Where the ray through a pixel meets a plane, if it does so within sight. */
  public Optional<Vec3> meet(Point2D pixel, Vec3 onPlane, Vec3 normal) {
    Vec3 ray = atTarget(pixel).minus(eye());
    double reach = onPlane.minus(eye()).dot(normal) / ray.dot(normal);
    return reach > 0 && reach < 30 ? Optional.of(eye().plus(ray.times(reach))) : Optional.empty();
  }

  public Optional<Vec3> floorUnder(Point2D pixel) {
    return meet(pixel, Vec3.ZERO, new Vec3(0, 0, 1));
  }

  /** How far from a point, in metres, things still count as under the pointer. */
  public double snapDistance(Vec3 point) {
    return DragHandle.SNAP_PIXELS * metresPerPixel(point);
  }

  /** The decimals that give a coordinate near a point to about a pixel's size. */
  public int decimalsAt(Vec3 point) {
    return Math.max(0, (int) Math.ceil(-Math.log10(metresPerPixel(point))));
  }

  private Vec3 atTarget(Point2D pixel) {
    double scale = span / height;
    return target
        .plus(right().times((pixel.getX() - width / 2) * scale))
        .plus(down().times((pixel.getY() - height / 2) * scale));
  }

  public SceneCamera resized(double newWidth, double newHeight) {
    return new SceneCamera(target, azimuthDeg, elevationDeg, span, flat, newWidth, newHeight);
  }

  public SceneCamera turned(double azimuth, double elevation, boolean isFlat) {
    return new SceneCamera(target, azimuth, elevation, span, isFlat, width, height);
  }

  /** Moves the picture by so many pixels. */
  public SceneCamera panned(Point2D by) {
    return aimed(atTarget(new Point2D(width / 2, height / 2).subtract(by)), span);
  }

  /** Enlarges the picture about a pixel. */
  public SceneCamera zoomed(double factor, Point2D about) {
    double newSpan = aimed(target, span / factor).span;
    Vec3 fixed = atTarget(about);
    return aimed(fixed.plus(target.minus(fixed).times(newSpan / span)), newSpan);
  }

  /** From the same side, as near as shows all these points with room for their labels. */
  public SceneCamera framing(List<Vec3> points) {
    Vec3 centre = points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
    double reach = points.stream().mapToDouble(centre::distanceTo).max().orElse(0);
    SceneCamera view = aimed(centre, 3 * Math.max(1, reach));
    for (int round = 0; round < 6; round++) {
      List<Point2D> pixels = points.stream().map(view::project).toList();
      DoubleSummaryStatistics xs = pixels.stream().mapToDouble(Point2D::getX).summaryStatistics();
      DoubleSummaryStatistics ys = pixels.stream().mapToDouble(Point2D::getY).summaryStatistics();
      double fill =
          Math.max(
              (xs.getMax() - xs.getMin()) / (0.84 * width),
              (ys.getMax() - ys.getMin()) / (0.74 * height));
      view =
          view.aimed(
              view.atTarget(
                  new Point2D((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2)),
              Math.max(2, view.span * fill));
    }
    return view;
  }

  private SceneCamera aimed(Vec3 newTarget, double newSpan) {
    return new SceneCamera(newTarget, azimuthDeg, elevationDeg, newSpan, flat, width, height);
  }
}

package org.risplanner.ui.scene;

import java.util.Optional;
import javafx.geometry.Point2D;
import org.risplanner.math.Vec3;
import org.risplanner.ui.scene.shapes.SceneCamera;

/** Keeps a point exactly under the pointer, as it was when taken hold of. */
record PointerDrag(SceneCamera view, Vec3 from, Point2D pixel, Mode mode) {
  /** Below this angle a level plane is seen so nearly edge-on that it cannot be pointed at. */
  private static final double LEAST_SLOPE = Math.sin(Math.toRadians(4));

  private static final double STEEPEST_DEG = 80;

  /** Which way the point is free to move. */
  enum Mode {
    /** In its level plane; or, seen from the side, along the level line across the view. */
    LEVEL,
    /** As {@link #LEVEL}, but from the side also up and down. */
    FREE,
    HEIGHT
  }

  /** The point for this pixel, rounded to about a pixel's size; empty beyond the horizon. */
  Optional<Vec3> to(Point2D now) {

    return shift(now)
        .map(
            by -> {
              Vec3 rounded = from.plus(by).rounded(view.decimalsAt(from));
              // A coordinate that did not move keeps all its digits.
              return new Vec3(
                  Math.abs(by.x()) < 1e-9 ? from.x() : rounded.x(),
                  Math.abs(by.y()) < 1e-9 ? from.y() : rounded.y(),
                  Math.abs(by.z()) < 1e-9 ? from.z() : rounded.z());
            });
  }

  private Optional<Vec3> shift(Point2D now) {
    if (mode == Mode.HEIGHT) {
      return view.elevationDeg() > STEEPEST_DEG
          ? Optional.of(Vec3.ZERO.withZ((pixel.getY() - now.getY()) * view.metresPerPixel(from)))
          : within(view.ahead(), now).map(by -> Vec3.ZERO.withZ(by.z()));
    }
    if (Math.abs(from.minus(view.eye()).unit().z()) < LEAST_SLOPE) {
      return within(view.ahead(), now).map(by -> mode == Mode.FREE ? by : by.withZ(0));
    }
    return within(new Vec3(0, 0, 1), now).map(by -> by.withZ(0));
  }

  private Optional<Vec3> within(Vec3 normal, Point2D now) {
    return view.meet(view.project(from).add(now.subtract(pixel)), from, normal)
        .map(hit -> hit.minus(from));
  }
}

package org.risplanner.ui.scene;

import java.util.List;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;

/** What the pointer's handling needs from the scene. */
interface SceneEditTarget {
  List<DragHandle> handles();

  /** Null when none is in hand. */
  @Nullable SceneTool tool();

  void dropTool();

  /** The pointer is over this point of the floor, or over none. */
  void pointAt(@Nullable Vec3 floor);

  /** A click that took hold of nothing. */
  void clickOn(Point2D pixel, @Nullable Vec3 floor);
}

package org.risplanner.ui.scene;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.ui.scene.shapes.DragHandle;
import org.risplanner.ui.scene.tools.SceneTool;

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

  /** The thing or the wall that a pixel shows. */
  Optional<Item> itemUnder(Point2D pixel);

  /** Shows a rubber band between two corners. */
  void stretchBand(Point2D from, Point2D to);

  /** Hides the band, and if {@code keep} adds what is inside it to the selection. */
  void endBand(boolean keep);

  void showMenu(Point2D pixel, @Nullable Vec3 floor);
}

package org.risplanner.ui.scene.tools;

import javafx.scene.Node;
import org.risplanner.math.Vec3;
import org.risplanner.ui.scene.shapes.SceneShapes;

/**
 * Takes over clicks in the scene for a while. Dragging still moves the camera, unless the tool
 * takes drags.
 */
public interface SceneTool {
  /** What to do next, and the tool's settings. */
  Node bar();

  /** A point on the floor, with how far from it things still count as under the pointer. */
  void hover(Vec3 point, double reach);

  void click(Vec3 point, double reach);

  /**
   * Whether a drag is a click at its start and another at its end, and so does not move the camera.
   */
  default boolean takesDrags() {
    return false;
  }

  /** Whether it works on the building, and so from the top. */
  default boolean traces() {
    return true;
  }

  /** A right-click. Says whether the tool stays in hand. */
  default boolean back() {
    return false;
  }

  void addTo(SceneShapes shapes);
}

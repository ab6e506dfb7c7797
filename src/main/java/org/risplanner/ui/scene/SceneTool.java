package org.risplanner.ui.scene;

import javafx.scene.Node;
import org.risplanner.math.Vec3;

/** Takes over clicks in the scene for a while. Dragging still moves the camera. */
interface SceneTool {
  /** What to do next, and the tool's settings. */
  Node bar();

  /** A point on the floor, with how far from it things still count as under the pointer. */
  void hover(Vec3 point, double reach);

  void click(Vec3 point, double reach);

  /** Esc or a right-click. Says whether the tool stays in hand. */
  boolean back();

  void addTo(SceneShapes shapes, Palette palette);
}

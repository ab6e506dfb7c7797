package org.risplanner.ui.scene.rendering;

import javafx.scene.Node;
import org.risplanner.ui.scene.shapes.SceneCamera;
import org.risplanner.ui.scene.shapes.SceneShapes;

/** Draws the solid shapes. */
public interface Renderer {
  Node node();

  void draw(SceneShapes shapes, SceneCamera view);
}

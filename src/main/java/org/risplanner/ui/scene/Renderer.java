package org.risplanner.ui.scene;

import javafx.scene.Node;

/** Draws the solid shapes. */
interface Renderer {
  Node node();

  void draw(SceneShapes shapes, SceneCamera view);
}

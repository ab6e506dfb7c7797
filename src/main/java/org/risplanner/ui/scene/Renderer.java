package org.risplanner.ui.scene;

import javafx.scene.Node;

/** Draws the solid props. */
interface Renderer {
  Node node();

  void draw(SceneShapes props, SceneCamera view);
}

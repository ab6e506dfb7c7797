/**
 * The scene. {@code SceneBuilder} turns a plan into simple shapes, either renderer draws them, and
 * {@code SceneCamera} does the geometry for drawing and for the pointer alike.
 */
@NullMarked
package org.risplanner.ui.scene;

import org.jspecify.annotations.NullMarked;

/**
 * The scene. {@code Scenery} turns a plan into simple props, either renderer draws them, and {@code
 * Viewpoint} does the geometry for drawing and for the pointer alike.
 */
@NullMarked
package org.risplanner.ui.scene;

import org.jspecify.annotations.NullMarked;

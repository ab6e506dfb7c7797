/**
 * The scene. {@code SceneBuilder} turns a plan into simple shapes, either renderer draws them, and
 * {@code SceneCamera} does the geometry for drawing and for the pointer alike.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.scene;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Draws the shapes, in 3D or flat. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.scene.rendering;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

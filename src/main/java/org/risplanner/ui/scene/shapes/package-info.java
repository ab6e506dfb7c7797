/** A plan and its result as shapes, and the camera that sees them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.scene.shapes;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

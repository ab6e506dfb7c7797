/** The tools that draw and place things by clicking. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.scene.tools;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

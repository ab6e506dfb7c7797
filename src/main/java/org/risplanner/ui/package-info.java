/** The window. This is the only part of the planner that uses JavaFX. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

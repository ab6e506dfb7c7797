/** The window's state. Nothing here needs a window, and all of it belongs to one thread. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** The scene on screen: its view, its legends, and the pointer. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.scene;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

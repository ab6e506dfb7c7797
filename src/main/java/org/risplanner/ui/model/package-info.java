/** The window's state. Nothing here needs a window, and all of it belongs to one thread. */
@NullMarked
package org.risplanner.ui.model;

import org.jspecify.annotations.NullMarked;

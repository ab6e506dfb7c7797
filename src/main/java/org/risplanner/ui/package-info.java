/** The window. This is the only part of the planner that uses JavaFX. */
@NullMarked
package org.risplanner.ui;

import org.jspecify.annotations.NullMarked;

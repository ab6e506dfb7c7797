/** Lessons, and the walk through Algorithm 1. */
@NullMarked
package org.risplanner.ui.teaching;

import org.jspecify.annotations.NullMarked;

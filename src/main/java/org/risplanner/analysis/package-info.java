/** Evaluates plans: one draw, many draws on all cores, and the live service behind the window. */
@NullMarked
package org.risplanner.analysis;

import org.jspecify.annotations.NullMarked;

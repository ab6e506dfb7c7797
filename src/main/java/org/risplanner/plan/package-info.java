/** Immutable records of what the user designs, their limits, and the edits between them. */
@NullMarked
package org.risplanner.plan;

import org.jspecify.annotations.NullMarked;

/** Figures and their colours, with no JavaFX. */
@NullMarked
package org.risplanner.report;

import org.jspecify.annotations.NullMarked;

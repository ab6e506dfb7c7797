/** The views of the live result. */
@NullMarked
package org.risplanner.ui.results;

import org.jspecify.annotations.NullMarked;

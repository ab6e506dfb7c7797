/** Maps over the floor: what a user would get at each spot. */
@NullMarked
package org.risplanner.analysis.coverage;

import org.jspecify.annotations.NullMarked;

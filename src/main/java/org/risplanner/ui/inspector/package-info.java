/** The left column: the outline, the selection's properties, the settings and the allocation. */
@NullMarked
package org.risplanner.ui.inspector;

import org.jspecify.annotations.NullMarked;

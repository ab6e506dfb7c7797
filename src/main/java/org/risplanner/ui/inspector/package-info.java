/** The left column: the outline, the selection's properties, the settings and the allocation. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.inspector;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Finds the paths between two points. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.propagation.tracing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

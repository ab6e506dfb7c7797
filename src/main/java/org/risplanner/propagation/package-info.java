/**
 * Finds the paths between two points in a building. It knows walls, materials and directions, and
 * nothing of surfaces or arrays. {@link org.risplanner.propagation.tracing.PathSolver} is the way
 * in.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.propagation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

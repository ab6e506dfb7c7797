/**
 * The paths between two points in a building. It knows walls, materials and directions, and nothing
 * of surfaces or arrays.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.propagation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

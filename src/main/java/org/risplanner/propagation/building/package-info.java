/** A plan's walls, floor and ceiling as a wave meets them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.propagation.building;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

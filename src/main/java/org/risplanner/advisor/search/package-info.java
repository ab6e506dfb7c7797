/** The search for the best positions, orientations, order and sizes of the surfaces. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.advisor.search;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

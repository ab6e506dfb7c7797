/** Solves many channel realizations, as they are or with impairments. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.analysis.montecarlo;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

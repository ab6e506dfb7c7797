/** The article's Algorithm 1, and the baselines that share its outer loop. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.beamforming.alternating;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** The fast solver: L-BFGS on the dual uplink, for one channel or many. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.beamforming.dual;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

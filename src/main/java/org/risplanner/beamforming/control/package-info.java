/** Has a problem solved by the chosen solver, or by stored settings of the surfaces. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.beamforming.control;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

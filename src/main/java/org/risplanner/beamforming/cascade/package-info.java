/** Passes signals through the surfaces at given phases. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.beamforming.cascade;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

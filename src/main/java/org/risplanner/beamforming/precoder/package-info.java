/**
 * Precoders as smooth functions of the channel and a few numbers, which a solver moves along with
 * the phases.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.beamforming.precoder;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

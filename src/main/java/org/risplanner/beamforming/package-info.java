/** Finds the precoder and the surfaces' phases for given channels. Knows nothing of geometry. */
@NullMarked
package org.risplanner.beamforming;

import org.jspecify.annotations.NullMarked;

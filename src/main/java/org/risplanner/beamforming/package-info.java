/**
 * Problems, the solvers that return a configuration for one, and the scorer that makes its rates.
 * Knows nothing of geometry.
 */
@NullMarked
package org.risplanner.beamforming;

import org.jspecify.annotations.NullMarked;

/** Complex matrices and their kernels, L-BFGS, 3D vectors, statistics and seeded random streams. */
@NullMarked
package org.risplanner.math;

import org.jspecify.annotations.NullMarked;

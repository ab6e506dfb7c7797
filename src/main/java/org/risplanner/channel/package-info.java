/** Channel matrices, and the model that builds them from a plan and the number of a realization. */
@NullMarked
package org.risplanner.channel;

import org.jspecify.annotations.NullMarked;

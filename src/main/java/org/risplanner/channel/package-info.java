/** Channel matrices, and the generator that builds them from a network. */
@NullMarked
package org.risplanner.channel;

import org.jspecify.annotations.NullMarked;

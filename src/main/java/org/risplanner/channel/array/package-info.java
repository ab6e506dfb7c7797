/** The antennas or elements at one end of a link, and the waves that they radiate. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.channel.array;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Gains from centre to centre, for link budgets that need no full matrix. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.channel.probe;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** What goes into a plan from other sources, and out of it to installers and hardware. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.exchange;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Checks a plan's zones against their requirements, and makes a setting for them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.analysis.zones;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

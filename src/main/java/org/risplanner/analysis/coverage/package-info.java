/** Coverage maps: what a user would receive at each point of the floor. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.analysis.coverage;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Where a plan's rules let one surface be, which way it should face, and how large it may grow. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.advisor.placement;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Plans compared on the same channel realizations. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.advisor.comparison;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

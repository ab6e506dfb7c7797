/** Link budgets, routes through the surfaces, and beam patterns. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.analysis.budget;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

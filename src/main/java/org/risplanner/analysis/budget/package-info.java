/** Link budgets and beam patterns of a solved plan. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.analysis.budget;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

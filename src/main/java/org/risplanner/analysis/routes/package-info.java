/** A plan's links and routes by link budget, with no solving. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.analysis.routes;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

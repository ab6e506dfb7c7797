/** Results that follow the plan being edited. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.model.results;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

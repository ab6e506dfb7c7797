/** The advisor's answers for the plan being edited. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.model.advice;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** The pages that show a building or a survey before it goes into the plan. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.importing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

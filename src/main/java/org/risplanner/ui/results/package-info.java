/** The views of the live result. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.results;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

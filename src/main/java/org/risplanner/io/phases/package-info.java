/** Reads phases that came from outside: a result file, or an export folder. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.phases;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

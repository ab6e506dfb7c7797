/** Runs jobs on several threads, and times them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.analysis.concurrent;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

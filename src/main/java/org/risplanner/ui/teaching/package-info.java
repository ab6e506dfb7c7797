/** Lessons, and the walk through Algorithm 1. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.teaching;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

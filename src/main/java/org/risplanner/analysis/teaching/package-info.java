/** The checks of lessons, and Algorithm 1 step by step. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.analysis.teaching;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

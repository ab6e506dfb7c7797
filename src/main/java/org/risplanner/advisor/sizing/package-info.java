/** The rate against the number of elements or surfaces, and the least that meets a target. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.advisor.sizing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Curves averaged over channel realizations: the article's experiments, and sweeps of any plan. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.analysis.study;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

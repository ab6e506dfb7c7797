/** The advisor's sentences. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.advisor.text;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

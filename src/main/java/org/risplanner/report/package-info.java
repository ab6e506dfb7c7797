/** The deployment report, as HTML and as PDF. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.report;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** The tables and sentences that the window, the command line and the report share. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.report.text;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** The command line: a thin front end on analysis and io. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.cli;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

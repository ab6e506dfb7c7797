/** The commands that import, trace and calibrate a site. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.cli.site;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

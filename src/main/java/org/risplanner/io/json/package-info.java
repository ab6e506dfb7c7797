/** Plans to and from JSON, in plan files and inside reports. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.json;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Plans to and from JSON. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.json;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

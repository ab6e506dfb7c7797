/** Decides which of a file's arrays is which link. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.channels;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

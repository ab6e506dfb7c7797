/** Plans kept outside plan files: recovery copies and built-in lessons. Also the recent list. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.storage;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

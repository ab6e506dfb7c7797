/** The Studies tab. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.studies;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

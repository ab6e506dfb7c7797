/** Controls that several parts of the window share. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.controls;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

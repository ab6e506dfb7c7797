/** What is left of the rates when the building or the hardware is not as planned. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.analysis.sensitivity;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

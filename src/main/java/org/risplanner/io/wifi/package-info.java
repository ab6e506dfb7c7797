/** Reads the projects of Wi-Fi planning tools: Ekahau and OpenIntent. It also writes OpenIntent. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.wifi;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** The local mean power under a held setting, and the setting that covers the most of an area. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.beamforming.area;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Reads buildings and streets from OpenStreetMap and GeoJSON files. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.maps;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

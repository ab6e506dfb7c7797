/** Reads walls, doors and windows from CAD drawings in the DXF format. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.dxf;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/**
 * Cleans walls as other programs give them: ends joined, duplicates and slivers dropped, and
 * straight runs merged.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.walls;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

package org.risplanner.analysis.coverage;

import org.risplanner.math.Vec3;

/** The best SNR for one user at a point, with the surfaces set for that point and without them. */
interface SingleUserSnr {

  /** Linear. */
  record Pair(double withSurfaces, double direct) {}

  Pair at(Vec3 point);
}

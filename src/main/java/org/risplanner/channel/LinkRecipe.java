package org.risplanner.channel;

import org.risplanner.math.ComplexMatrix;

/** All that one link's matrix depends on, so that an equal recipe can reuse the matrix. */
interface LinkRecipe {
  ComplexMatrix matrix();
}

package org.risplanner.ui.model.results;

import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.report.drawing.ColourScale;

/**
 * A map to lay on the floor, with its colours.
 *
 * @param plan the one it was measured for
 * @param quantity what it shows; null for the advisor's placement map
 * @param best a point to mark
 */
public record MapLayer(
    Plan plan,
    FloorMap map,
    ColourScale colours,
    @Nullable CoverageQuantity quantity,
    @Nullable Vec3 best) {
  /** Whether a map's values number things, and so have no threshold and no range to keep. */
  public static boolean isNumbering(@Nullable CoverageQuantity quantity) {
    return quantity == CoverageQuantity.SETTING || quantity == CoverageQuantity.SERVER;
  }
}

package org.risplanner.io.building;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Wall;
import org.risplanner.plan.Zone;

/**
 * What a reader found, in metres.
 *
 * @param ceilingHeight 0 for buildings seen from outside, on open ground
 * @param station the index of the access point that becomes the base station
 * @param zones the areas that the file itself requires or excludes, with no users
 * @param credit that the data's licence asks for; empty if none
 */
public record ImportedBuilding(
    List<Wall> walls,
    double ceilingHeight,
    @Nullable FloorPlan floorPlan,
    List<AccessPoint> accessPoints,
    int station,
    String credit,
    Choices choices,
    ImportSummary summary,
    List<Zone> zones) {
  /** What the user may choose differently. A format leaves out what it does not have. */
  public record Choices(
      Map<String, LayerRole> layers, @Nullable LengthUnit unit, List<String> floors, int floor) {
    public static final Choices NONE = new Choices(Map.of(), null, List.of(), 0);
  }

  public boolean isOutdoors() {
    return ceilingHeight == 0;
  }

  public Optional<AccessPoint> stationPoint() {
    return accessPoints.stream().skip(station).findFirst();
  }
}

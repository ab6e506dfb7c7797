package org.risplanner.io.building;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.MapOrigin;
import org.risplanner.plan.Wall;
import org.risplanner.plan.Zone;

/**
 * What a reader found, in metres.
 *
 * @param ceilingHeight 0 for buildings seen from outside, on open ground
 * @param accessPoints those that become base stations, all with one width of channel
 * @param station the index of the first of them that is switched on
 * @param zones the areas that the file itself requires or excludes, with no users
 * @param credit that the data's licence asks for; empty if none
 * @param origin null unless the file says where on the Earth it is
 * @param wifi whether the file is a Wi-Fi planner's, with losses for those bands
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
    List<Zone> zones,
    @Nullable MapOrigin origin,
    boolean wifi) {
  /** Maps whose middles are within so many metres are of one site. */
  private static final double SAME_SITE = 5000;

  /** From a drawing. */
  public ImportedBuilding(
      List<Wall> walls,
      double ceilingHeight,
      @Nullable FloorPlan floorPlan,
      List<AccessPoint> accessPoints,
      int station,
      String credit,
      Choices choices,
      ImportSummary summary,
      List<Zone> zones) {
    this(
        walls,
        ceilingHeight,
        floorPlan,
        accessPoints,
        station,
        credit,
        choices,
        summary,
        zones,
        null,
        false);
  }

  /** What the user may choose differently. A format leaves out what it does not have. */
  public record Choices(
      Map<String, LayerRole> layers,
      @Nullable LengthUnit unit,
      List<String> floors,
      int floor,
      Radios radios) {
    public static final Choices NONE = new Choices(Map.of(), null, List.of(), 0);

    /** With no access points. */
    public Choices(
        Map<String, LayerRole> layers, @Nullable LengthUnit unit, List<String> floors, int floor) {
      this(layers, unit, floors, floor, new Radios(List.of(), List.of(), 0));
    }
  }

  /**
   * The radios that a floor offers. A band is given by the centre of its usual channel.
   *
   * @param accessPoints the names of all, taken or not
   * @param bandHz the band that was taken
   */
  public record Radios(List<String> accessPoints, List<Double> bandsHz, double bandHz) {}

  public boolean isOutdoors() {
    return ceilingHeight == 0;
  }

  public Optional<AccessPoint> stationPoint() {
    return accessPoints.stream().skip(station).findFirst();
  }

  /** A map in the coordinates of a plan that is near it on the Earth; anything else as it is. */
  ImportedBuilding about(@Nullable MapOrigin other) {
    MapOrigin own = origin;
    if (own == null
        || other == null
        || own.equals(other)
        || other.toPlan(own.toDegrees(Vec3.ZERO)).length() > SAME_SITE) {
      return this;
    }
    UnaryOperator<Vec3> moved = point -> other.toPlan(own.toDegrees(point));
    return new ImportedBuilding(
        walls.stream()
            .map(wall -> wall.withEnds(moved.apply(wall.from()), moved.apply(wall.to())))
            .toList(),
        ceilingHeight,
        floorPlan == null
            ? null
            : new FloorPlan(
                floorPlan.picture(), moved.apply(floorPlan.origin()), floorPlan.width()),
        accessPoints,
        station,
        credit,
        choices,
        summary,
        zones,
        other,
        wifi);
  }
}

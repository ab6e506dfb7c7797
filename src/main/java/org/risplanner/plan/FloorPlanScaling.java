package org.risplanner.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;

/**
 * Changes a floor plan's scale, and takes along what stands on it. Heights and thicknesses stay.
 */
public final class FloorPlanScaling {
  /** A panel this near a wall's face hangs on it, in metres. */
  private static final double ON_WALL = 0.5;

  private final Plan plan;
  private final Vec3 origin;
  private final double factor;

  /** The walls and the points that do not move. */
  private final Set<Object> staying = new HashSet<>();

  private FloorPlanScaling(Plan plan, Vec3 origin, double factor, @Nullable Layout earlier) {
    this.plan = plan;
    this.origin = origin;
    this.factor = factor;
    if (earlier != null) {
      earlier.walls().forEach(wall -> staying.add(List.of(wall.from(), wall.to())));
      earlier.items().forEach(item -> staying.add(earlier.positionOf(item)));
    }
  }

  /**
   * About its origin, to a width in metres. What stands as it did in {@code earlier}, before the
   * drawing was loaded, was not traced on it and stays.
   */
  public static Plan toWidth(Plan plan, double width, @Nullable Layout earlier) {
    FloorPlan drawing = plan.attachments().floorPlan();
    if (drawing == null || width == drawing.width()) {
      return plan;
    }
    FloorPlan scaled = new FloorPlan(drawing.picture(), drawing.origin(), width);
    FloorPlanScaling scaling =
        new FloorPlanScaling(plan, drawing.origin(), width / drawing.width(), earlier);
    List<Alternative> alternatives =
        plan.attachments().alternatives().stream().map(scaling::alternative).toList();
    return plan.withLayout(scaling::layout)
        .withAttachments(old -> old.withFloorPlan(scaled).withAlternatives(alternatives));
  }

  private Alternative alternative(Alternative old) {
    List<Surface> surfaces = old.surfaces().stream().map(this::surface).toList();
    return new Alternative(
        old.name(),
        station(old.baseStation()),
        surfaces,
        old.otherBaseStations().stream().map(this::station).toList());
  }

  private Layout layout(Layout old) {
    return new Layout(
        station(old.baseStation()),
        old.surfaces().stream().map(this::surface).toList(),
        old.users().stream().map(user -> user.withPosition(moved(user.position()))).toList(),
        old.clusters().stream().map(this::cluster).toList(),
        old.walls().stream()
            .map(wall -> stays(wall) ? wall : wall.withEnds(scaled(wall.from()), scaled(wall.to())))
            .toList(),
        old.zones().stream()
            .map(
                zone ->
                    staying.contains(zone.middle())
                        ? zone
                        : zone.withOutline(zone.outline().stream().map(this::scaled).toList()))
            .toList(),
        old.otherBaseStations().stream().map(this::station).toList(),
        old.ids());
  }

  private Cluster cluster(Cluster old) {
    return staying.contains(old.center())
        ? old
        : old.withCenter(scaled(old.center())).withRadius(factor * old.radius());
  }

  private boolean stays(Wall wall) {
    return staying.contains(List.of(wall.from(), wall.to()));
  }

  private BaseStation station(BaseStation old) {
    return old.withPosition(moved(old.position()));
  }

  /** One on a wall keeps its distance from it. */
  private Surface surface(Surface old) {
    Vec3 at = old.position();
    if (staying.contains(at)) {
      return old;
    }
    Wall wall = SiteEdits.wallNear(plan.layout().walls(), at, ON_WALL).orElse(null);
    Vec3 place = scaled(at);
    if (wall != null) {
      double shift = (1 - factor) * at.minus(wall.from()).dot(wall.normal());
      place = stays(wall) ? at : place.plus(wall.normal().times(shift)).rounded(6);
    }
    Region region = old.mounting().region();
    Region moved = region == null ? null : new Region(scaled(region.min()), scaled(region.max()));
    return old.withPosition(place).withMounting(old.mounting().withRegion(moved));
  }

  private Vec3 moved(Vec3 point) {
    return staying.contains(point) ? point : scaled(point);
  }

  private Vec3 scaled(Vec3 point) {
    return origin.plus(point.minus(origin).times(factor)).rounded(6).withZ(point.z());
  }
}

package org.risplanner.ui.scene.shapes;

import java.util.ArrayList;
import java.util.List;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Wall;

/** What the camera frames. */
public final class PlanExtent {
  /** Among streets, a view of the plan reaches so many metres past what stands in them. */
  private static final double STREET_MARGIN = 70;

  private PlanExtent() {}

  /** The points that a view of the whole plan must hold. */
  public static List<Vec3> of(Plan plan) {
    Layout layout = plan.layout();
    List<Vec3> points = new ArrayList<>();
    layout.items().stream()
        .map(layout::positionOf)
        .forEach(point -> points.addAll(List.of(point, point.withZ(0))));
    layout
        .clusters()
        .forEach(cluster -> points.addAll(SceneBuilder.circle(cluster.center(), cluster.radius())));
    layout.zones().forEach(zone -> points.addAll(zone.outline()));
    if (plan.environment().streets()) {
      Region near = Region.around(points).widened(STREET_MARGIN);
      return List.of(
          near.min(),
          near.max(),
          new Vec3(near.min().x(), near.max().y(), 0),
          new Vec3(near.max().x(), near.min().y(), 0));
    }
    for (Wall wall : plan.activeWalls()) {
      double top = wall.height();
      points.addAll(List.of(wall.from(), wall.to(), wall.from().withZ(top), wall.to().withZ(top)));
    }
    FloorPlan drawing = plan.attachments().floorPlan();
    if (drawing != null) {
      points.add(drawing.origin());
      points.add(drawing.origin().plus(new Vec3(drawing.width(), drawing.height(), 0)));
    }
    return points;
  }
}

package org.risplanner.advisor;

import java.util.List;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Layout;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.plan.Zone;

/**
 * Two halls with an opaque wall between them, each with its access point. A screen in the east hall
 * leaves one corner dark, unless AP-3 is on.
 */
final class TwoHalls {
  static final BaseStation WEST = station("AP-1", 8, 5, 5.18e9);
  static final BaseStation EAST = station("AP-2", 33, 2, 5.2e9);
  static final BaseStation CORNER = station("AP-3", 38, 8.5, 5.22e9);

  /** It sees AP-2 and the dark corner. */
  static final Surface PANEL = panel(new Vec3(28, 7, 2), new Vec3(1, -0.3, 0));

  private TwoHalls() {}

  static BaseStation station(String name, double x, double y, double hertz) {
    return new BaseStation(new Vec3(x, y, 2), 2, 10, 0, 0).withName(name).withFrequencyHz(hertz);
  }

  private static Surface panel(Vec3 position, Vec3 normal) {
    Surface surface = Surface.at(position, 256);
    return surface.withMounting(surface.mounting().facing(normal.unit()));
  }

  private static Wall wall(double x0, double y0, double x1, double y1) {
    return Wall.of(new Vec3(x0, y0, 0), new Vec3(x1, y1, 0), Material.METAL).withMountable(true);
  }

  /** The floor is one zone, which needs 10 dB on 97 %. */
  static Plan with(BaseStation... stations) {
    Layout layout =
        new Layout(
            WEST,
            List.of(),
            List.of(User.at(new Vec3(5, 8, 1))),
            List.of(),
            List.of(
                wall(0, 0, 40, 0),
                wall(40, 0, 40, 10),
                wall(40, 10, 0, 10),
                wall(0, 10, 0, 0),
                wall(20, 0, 20, 10),
                wall(33, 6, 40, 6)));
    return Plan.of("Two halls", Model.SITE, layout.withBaseStations(List.of(stations)))
        .withLinks(LinkSet.ALL)
        .withRadio(
            radio ->
                radio
                    .withFrequencyHz(5.18e9)
                    .withBandwidthHz(20e6)
                    .withNoiseDbm(-94)
                    .withRicianFactor(Double.POSITIVE_INFINITY))
        .withLayout(
            old ->
                old.withZones(
                    List.of(
                        Zone.of(
                                "Floor",
                                Zone.rectangle(new Vec3(0.5, 0.5, 0), new Vec3(39.5, 9.5, 0)),
                                Requirement.ofSinr(10).withShare(0.97))
                            .withUsers(0))));
  }

  static Plan withPanel(BaseStation... stations) {
    return with(stations).withLayout(layout -> layout.withSurfaces(List.of(PANEL)));
  }

  static Plan requiring(Plan plan, Requirement requirement) {
    return plan.withLayout(layout -> layout.withZone(0, zone -> zone.withRequirement(requirement)));
  }

  static boolean isInCorner(Vec3 point) {
    return point.x() > 33 && point.y() > 6;
  }
}

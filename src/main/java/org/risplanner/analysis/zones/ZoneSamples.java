package org.risplanner.analysis.zones;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;
import org.risplanner.plan.Zone;
import org.risplanner.plan.ZoneArea;

/**
 * Evenly spread points of one zone that has a requirement.
 *
 * @param index among all the plan's zones
 * @param fault why it cannot be checked, as a sentence; empty if it can, and otherwise there are no
 *     points
 */
record ZoneSamples(int index, Zone zone, double squareMetres, List<Vec3> points, String fault) {
  /** A setting is made on one series of points, and scored on another. */
  static final int TRAINING = 1;

  static final int SCORING = 2;

  /**
   * So many points for a lone zone, or a third under the multipath model, whose points are costly
   * and whose nulls are filled in. Many zones share four times as many, or in training twice, but
   * each gets a tenth at least.
   */
  static List<ZoneSamples> of(Plan plan, int points, int series) {
    int count = plan.model().isTraced() ? points / 3 : points;
    List<Zone> zones = plan.layout().zones();
    int[] required =
        IntStream.range(0, zones.size()).filter(z -> !zones.get(z).excluded()).toArray();
    int each =
        Math.max(
            count / 10,
            Math.min(count, (series == TRAINING ? 2 : 4) * count / Math.max(1, required.length)));
    return Arrays.stream(required)
        .mapToObj(
            z -> {
              ZoneArea area = new ZoneArea(plan.layout(), z);
              String fault = fault(plan, zones.get(z), area);
              return new ZoneSamples(
                  z,
                  zones.get(z),
                  area.squareMetres(),
                  fault.isEmpty() ? area.spread(each, series) : List.of(),
                  fault.isEmpty() ? "" : "The zone " + zones.get(z).name() + " " + fault + ".");
            })
        .toList();
  }

  private static String fault(Plan plan, Zone zone, ZoneArea area) {
    if (!area.fault().isEmpty()) {
      return area.fault();
    }
    if ((zone.requirement().rateMbps().isPresent() || zone.requirement().uplinkMbps().isPresent())
        && plan.radio().bandwidthHz() == 0) {
      return "requires a rate in Mbit/s, and the plan has no bandwidth. Give it a bandwidthHz, or require an SINR";
    }
    if (zone.requirement().leastSinrDb(plan) == Double.POSITIVE_INFINITY) {
      return String.format(
          Locale.ROOT,
          "requires more than the %.0f Mbit/s at which the throughput stops in this bandwidth. Require less, or widen the band",
          Math.floor(
              plan.radio()
                  .megabits(
                      plan.solver().throughput().rate(plan.solver().throughput().mostSinr()))));
    }
    return isOutside(plan, zone)
        ? "lies outside the site, far from every wall. Move it, or check its coordinates"
        : "";
  }

  /**
   * The site is the rectangle around the walls and the equipment, and as much again on every side.
   */
  private static boolean isOutside(Plan plan, Zone zone) {
    Layout layout = plan.layout();
    Region built =
        Region.around(
            Stream.concat(
                    plan.activeWalls().stream().flatMap(Wall::ends),
                    Stream.concat(
                        BaseStations.on(layout).stream().map(BaseStation::position),
                        layout.surfaces().stream().map(Surface::position)))
                .map(point -> point.withZ(0))
                .toList());
    Region site = built.widened(built.size().length());
    Region own = Region.around(zone.outline());
    return !plan.activeWalls().isEmpty() && !site.contains(own.clamp(site.clamp(own.min())));
  }
}

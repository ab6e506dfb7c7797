package org.risplanner.advisor.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.risplanner.analysis.coverage.Signal;
import org.risplanner.analysis.coverage.SignalField;
import org.risplanner.analysis.zones.Neighbourhoods;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.User;
import org.risplanner.plan.Zone;
import org.risplanner.plan.ZoneArea;
import org.risplanner.task.Task;

/**
 * A point that stands for part of the zones, or for some users.
 *
 * @param share of the whole that it stands for
 */
record SamplePoint(User user, double share, Requirement requirement) {

  Vec3 position() {
    return user.position();
  }

  /**
   * About so many in all, evenly over each zone that has a requirement. Each zone counts alike, as
   * each must pass.
   */
  static List<SamplePoint> inZones(Layout layout, int count) {
    List<Integer> required =
        IntStream.range(0, layout.zones().size())
            .filter(z -> !layout.zones().get(z).excluded())
            .boxed()
            .toList();
    List<ZoneArea> areas = required.stream().map(z -> new ZoneArea(layout, z)).toList();
    double whole = areas.stream().mapToDouble(ZoneArea::squareMetres).sum();
    List<SamplePoint> points = new ArrayList<>();
    for (int i = 0; i < required.size(); i++) {
      Zone zone = layout.zones().get(required.get(i));
      ZoneArea area = areas.get(i);
      int own =
          area.fault().isEmpty()
              ? (int)
                  Math.ceil(count * Math.max(area.squareMetres() / whole, 0.5 / required.size()))
              : 1;
      for (Vec3 place : area.spread(own, 0)) {
        points.add(
            new SamplePoint(
                zone.withWeight(1).userAt(place), 1.0 / own / required.size(), zone.requirement()));
      }
    }
    return points;
  }

  /**
   * At most so many of them, each with the shares of those around it. A group that lies apart gets
   * one of its own.
   */
  static List<SamplePoint> grouped(List<SamplePoint> points, int most) {
    return points.size() <= most
        ? points
        : Neighbourhoods.of(points, SamplePoint::position, most).stream()
            .map(
                group ->
                    new SamplePoint(
                        group.get(0).user,
                        group.stream().mapToDouble(SamplePoint::share).sum(),
                        group.get(0).requirement))
            .toList();
  }

  /** The signal at each. */
  static List<Signal> signals(List<SamplePoint> points, SignalField field, Task task) {
    Map<User, Function<Vec3, Signal>> byAntenna = new HashMap<>();
    List<Signal> signals = new ArrayList<>();
    for (SamplePoint point : points) {
      task.checkRunning();
      signals.add(
          byAntenna
              .computeIfAbsent(
                  point.user.withPosition(Vec3.ZERO), user -> field.forAntenna(user).get())
              .apply(point.position()));
    }
    return signals;
  }
}

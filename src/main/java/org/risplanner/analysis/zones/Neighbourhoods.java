package org.risplanner.analysis.zones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.risplanner.math.Vec3;

/** Shares points out among a codebook's settings, or a search's targets. */
public final class Neighbourhoods {
  private static final int ROUNDS = 8;

  private Neighbourhoods() {}

  /**
   * At most so many groups, by Lloyd's algorithm from the points that are farthest apart. Each is
   * in order from its middle outward.
   */
  public static <T> List<List<T>> of(List<T> points, Function<T, Vec3> position, int count) {
    if (points.isEmpty()) {
      return List.of(points);
    }
    List<Vec3> centres = new ArrayList<>(List.of(position.apply(points.get(0))));
    while (centres.size() < count) {
      centres.add(
          points.stream()
              .map(position)
              .max(Comparator.comparingDouble(point -> point.distanceTo(nearest(centres, point))))
              .orElseThrow());
    }
    List<List<T>> groups = List.of();
    for (int round = 0; round < ROUNDS; round++) {
      groups =
          List.copyOf(
              points.stream()
                  .collect(
                      Collectors.groupingBy(
                          point -> centres.indexOf(nearest(centres, position.apply(point))),
                          TreeMap::new,
                          Collectors.toList()))
                  .values());
      centres.clear();
      groups.forEach(
          group ->
              centres.add(
                  group.stream()
                      .map(position)
                      .reduce(Vec3.ZERO, Vec3::plus)
                      .times(1.0 / group.size())));
    }
    for (int g = 0; g < groups.size(); g++) {
      groups.get(g).sort(Comparator.comparingDouble(distanceFrom(centres.get(g), position)));
    }
    return groups;
  }

  private static <T> ToDoubleFunction<T> distanceFrom(Vec3 centre, Function<T, Vec3> position) {
    return point -> centre.distanceTo(position.apply(point));
  }

  private static Vec3 nearest(List<Vec3> centres, Vec3 point) {
    return Collections.min(centres, Comparator.comparingDouble(point::distanceTo));
  }
}

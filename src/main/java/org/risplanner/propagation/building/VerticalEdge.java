package org.risplanner.propagation.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.risplanner.math.Phasors;
import org.risplanner.math.RandomStream;
import org.risplanner.math.Vec3;

/**
 * A wall's free end or an outer corner, between two heights. Its open side turns anticlockwise from
 * the first face to the last, through {@code openAngle} radians.
 */
public record VerticalEdge(
    long key, Vec3 place, double bottom, double top, Face first, Face last, double openAngle) {

  private static final double TOUCHING = 1e-6;

  /** A join that bends by less than this, in radians, is a straight wall. */
  private static final double LEAST_BEND = 0.01;

  /** A wall that runs from the edge, at this angle from +x. */
  public record Face(WallSegment wall, double bearing) {}

  /** Finds every edge below the ceiling, and lists it on each segment that touches it. */
  public static void attach(List<WallSegment> segments, SegmentIndex index, double ceiling) {
    for (int s = 0; s < 2 * segments.size(); s++) {
      WallSegment own = segments.get(s / 2);
      Vec3 place = s % 2 == 0 ? own.from : own.to;
      List<WallSegment> touching =
          Arrays.stream(index.near(place, place, TOUCHING))
              .mapToObj(segments::get)
              .filter(other -> other.distanceTo(place.x(), place.y()) < TOUCHING)
              .toList();
      // Of the walls that end here, the first speaks for all.
      if (touching.stream().filter(other -> faces(other, place).count() < 2).findFirst().orElse(own)
          == own) {
        for (VerticalEdge edge : at(s, place, touching, ceiling)) {
          touching.forEach(other -> other.edges.add(edge));
        }
      }
    }
  }

  private static Stream<Face> faces(WallSegment wall, Vec3 place) {
    return Stream.of(wall.from, wall.to)
        .map(end -> end.minus(place))
        .filter(way -> way.length() > 2 * TOUCHING)
        .map(way -> new Face(wall, Math.atan2(way.y(), way.x())));
  }

  /**
   * Walls of different heights make a different wedge above each one's top, and so does an open
   * door.
   */
  private static List<VerticalEdge> at(
      int number, Vec3 place, List<WallSegment> touching, double ceiling) {
    List<VerticalEdge> edges = new ArrayList<>();
    double bottom = Double.NEGATIVE_INFINITY;
    for (double top :
        touching.stream()
            .flatMapToDouble(WallSegment::solidBounds)
            .map(height -> Math.min(ceiling, height))
            .distinct()
            .sorted()
            .toArray()) {
      List<Face> faces =
          touching.stream()
              .filter(wall -> wall.slabAt(top) != null)
              .flatMap(wall -> faces(wall, place))
              .sorted(Comparator.comparingDouble(Face::bearing))
              .toList();
      for (int i = 0; i < faces.size(); i++) {
        Face next = faces.get((i + 1) % faces.size());
        double open =
            next.bearing() - faces.get(i).bearing() + (i == faces.size() - 1 ? 2 * Math.PI : 0);
        if (open > Math.PI + LEAST_BEND) {
          edges.add(
              new VerticalEdge(
                  RandomStream.key(number, edges.size()),
                  place,
                  bottom,
                  top,
                  faces.get(i),
                  next,
                  open));
        }
      }
      bottom = top;
    }
    return edges;
  }

  /** The angle of a level direction from the first face, from 0 to 2π. */
  public double angleOf(double x, double y) {
    return Phasors.wrap(Math.atan2(y, x) - first.bearing());
  }
}

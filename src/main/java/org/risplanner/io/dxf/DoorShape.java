package org.risplanner.io.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.io.dxf.Polyline.Segment;
import org.risplanner.math.Vec3;

/**
 * A swing with the lines of its own layer that belong to it. Nothing here depends on the unit.
 *
 * @param lines those of the arc and of the leaf
 * @param hasLeaf whether a line runs from the hinge to an end of the arc
 * @param isHung whether another line comes to the hinge, as a wall does. None comes to the centre
 *     of a rounded corner.
 */
record DoorShape(Swing swing, List<Segment> lines, boolean hasLeaf, boolean isHung) {
  /** How far a leaf's lines may be from the radius, as a share of it. A leaf is about 5 % thick. */
  private static final double LEAF = 0.09;

  private static final double HUNG = 0.17;

  /** More lines than this near one swing are a pattern, and are not looked at. */
  private static final int MOST_NEAR = 500;

  /** Every swing on a layer whose radius passes a test. */
  static List<DoorShape> on(Layer layer, DoublePredicate radius) {
    List<Swing> swings =
        layer.swings().stream()
            .filter(swing -> swing.radius() > 0 && radius.test(swing.radius()))
            .distinct()
            .toList();
    if (swings.isEmpty()) {
      return List.of();
    }
    SegmentIndex index = new SegmentIndex(layer.segments());
    return swings.stream()
        .map(
            swing ->
                of(
                    swing,
                    index
                        .near(swing.hinge(), (1 + LEAF) * swing.radius())
                        .limit(MOST_NEAR)
                        .toList()))
        .toList();
  }

  private static DoorShape of(Swing swing, List<Segment> near) {
    double radius = swing.radius();
    List<Segment> lines = new ArrayList<>();
    for (Vec3 tip : List.of(swing.first(), swing.last())) {
      Segment spoke = new Segment(swing.hinge(), tip, 0);
      near.stream()
          .filter(line -> line.length() > 0.8 * radius)
          .filter(
              line ->
                  Math.max(spoke.distanceTo(line.from()), spoke.distanceTo(line.to()))
                      < LEAF * radius)
          .forEach(lines::add);
    }
    Set<Vec3> corners =
        lines.stream()
            .flatMap(line -> Stream.of(line.from(), line.to()))
            .collect(Collectors.toSet());
    near.stream()
        .filter(
            line ->
                isOnArc(swing, line)
                    || (line.length() < LEAF * radius
                        && corners.contains(line.from())
                        && corners.contains(line.to())))
        .forEach(lines::add);
    return new DoorShape(
        swing,
        lines,
        !corners.isEmpty(),
        near.stream().anyMatch(line -> line.distanceTo(swing.hinge()) < HUNG * radius));
  }

  private static boolean isOnArc(Swing swing, Segment line) {
    Vec3 first = swing.first().minus(swing.hinge());
    Vec3 last = swing.last().minus(swing.hinge());
    Vec3 middle = line.from().plus(line.to()).times(0.5).minus(swing.hinge());
    Vec3 bisector = first.unit().plus(last.unit()).unit();
    return middle.unit().dot(bisector) > first.unit().dot(bisector)
        && Stream.of(line.from(), line.to())
            .mapToDouble(end -> end.distanceTo(swing.hinge()))
            .allMatch(
                distance ->
                    distance > 0.97 * Math.min(first.length(), last.length())
                        && distance < 1.03 * Math.max(first.length(), last.length()));
  }
}

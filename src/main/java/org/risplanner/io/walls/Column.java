package org.risplanner.io.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Wall;

/**
 * A small closed shape in a drawing.
 *
 * @param outline its lines, given as walls
 * @param body a wall that fills the smallest rectangle around it, along its longer side
 */
public record Column(List<Wall> outline, Wall body) {
  /** In metres. */
  private static final double THINNEST = 0.05;

  /** A shape in line with a wall, and no further from it than this, is a pier between openings. */
  private static final double WIDEST_OPENING = 4;

  /**
   * The shapes among some lines that share no end with any other line, largest first.
   *
   * @param longest side, in metres
   * @param slimmest ratio of the two sides
   */
  public static List<Column> among(List<Wall> lines, double longest, double slimmest) {
    Map<Vec3, List<Wall>> byEnd = new LinkedHashMap<>();
    lines.forEach(
        line ->
            line.ends()
                .forEach(
                    end ->
                        byEnd.computeIfAbsent(end.rounded(3), key -> new ArrayList<>()).add(line)));
    List<Column> columns = new ArrayList<>();
    Set<Vec3> seen = new HashSet<>();
    for (Vec3 start : byEnd.keySet()) {
      List<Vec3> corners = new ArrayList<>(seen.add(start) ? List.of(start) : List.of());
      Set<Wall> outline = new LinkedHashSet<>();
      boolean closed = !corners.isEmpty();
      for (int i = 0; i < corners.size(); i++) {
        List<Wall> meeting = byEnd.getOrDefault(corners.get(i), List.of());
        closed &= meeting.size() > 1 && corners.get(i).distanceTo(start) < 1.5 * longest;
        outline.addAll(meeting);
        meeting.stream()
            .flatMap(Wall::ends)
            .map(end -> end.rounded(3))
            .filter(seen::add)
            .forEach(corners::add);
      }
      if (closed) {
        body(outline.iterator().next(), corners)
            .filter(body -> body.length() <= Math.min(longest, slimmest * body.thickness()) + 1e-3)
            .ifPresent(body -> columns.add(new Column(List.copyOf(outline), body)));
      }
    }
    columns.sort(Comparator.comparingDouble(column -> -column.body.length()));
    return columns;
  }

  /** A round shape's rectangle lies along the axes. */
  private static Optional<Wall> body(Wall kind, List<Vec3> corners) {
    Geometry points =
        new GeometryFactory()
            .createMultiPointFromCoords(
                corners.stream()
                    .map(at -> new Coordinate(at.x(), at.y()))
                    .toArray(Coordinate[]::new));
    Geometry least = MinimumAreaRectangle.getMinimumRectangle(points);
    if (least.getArea() < THINNEST * THINNEST) {
      return Optional.empty();
    }
    Geometry box =
        points.getEnvelope().getArea() < 1.03 * least.getArea() ? points.getEnvelope() : least;
    List<Vec3> at =
        Stream.of(box.getCoordinates()).map(corner -> new Vec3(corner.x, corner.y, 0)).toList();
    int first = at.get(0).distanceTo(at.get(1)) <= at.get(1).distanceTo(at.get(2)) ? 0 : 1;
    double thickness = Math.rint(1000 * at.get(first).distanceTo(at.get(first + 1))) / 1000;
    IntFunction<Vec3> middle =
        i -> at.get(first + i).plus(at.get(first + i + 1)).times(0.5).rounded(4);
    return thickness < THINNEST
        ? Optional.empty()
        : Optional.of(
            kind.withThickness(thickness)
                .withMountable(false)
                .withEnds(middle.apply(0), middle.apply(2)));
  }

  /** Whether it is a post or a pier: in line with a wall, and between the lines of its faces. */
  public boolean isPartOf(WallIndex walls) {
    return walls
        .around(body.middle(), WIDEST_OPENING)
        .anyMatch(
            wall ->
                WallGeometry.distance(wall, body.middle()) < WIDEST_OPENING
                    && outline.stream()
                        .flatMap(Wall::ends)
                        .allMatch(
                            corner ->
                                Math.abs(WallGeometry.side(wall, corner))
                                    < wall.thickness() / 2 + LinePairing.SAME_LINE));
  }

  /**
   * Two walls for each, which cross at its middle and both fill it, so that it stands in the way
   * from every side. One inside a larger one, as a core in its cladding, makes none.
   */
  public static List<Wall> walls(List<Column> columns) {
    List<Wall> bodies =
        columns.stream()
            .map(Column::body)
            .sorted(Comparator.comparingDouble(body -> -body.length()))
            .toList();
    WallIndex index = new WallIndex(bodies);
    List<Wall> walls = new ArrayList<>();
    for (int own = 0; own < bodies.size(); own++) {
      Wall body = bodies.get(own);
      Vec3 middle = body.middle();
      int first = own;
      if (Arrays.stream(index.indicesNear(middle, middle, index.thickest()))
          .noneMatch(i -> i < first && WallGeometry.holds(bodies.get(i), middle, 0))) {
        Vec3 half = body.normal().times(body.thickness() / 2);
        walls.add(body);
        walls.add(
            body.withThickness(Math.rint(1000 * body.length()) / 1000)
                .withEnds(middle.minus(half).rounded(4), middle.plus(half).rounded(4)));
      }
    }
    return walls;
  }
}

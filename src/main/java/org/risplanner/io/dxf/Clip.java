package org.risplanner.io.dxf;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Region;
import org.risplanner.plan.Zone;

/** The part of a drawing that is shown: the user's crop, or what XCLIP leaves of a block. */
final class Clip {
  static final Clip NONE = new Clip(List.of());

  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** An inverted one shows what is outside its area. */
  private record Boundary(PreparedGeometry area, boolean inverted) {
    boolean showsAll(Geometry shape) {
      return inverted ? !area.intersects(shape) : area.covers(shape);
    }

    Stream<Polyline> parts(Polyline line) {
      if (showsAll(lineString(line.points()))) {
        return Stream.of(line);
      }
      return line.segments()
          .flatMap(
              segment -> {
                List<Vec3> ends = List.of(segment.from(), segment.to());
                return parts(ends).map(points -> new Polyline(points, line.width()));
              });
    }

    private Stream<List<Vec3>> parts(List<Vec3> ends) {
      Geometry piece = lineString(ends);
      if (showsAll(piece)) {
        return Stream.of(ends);
      }
      if (!area.intersects(piece)) {
        return Stream.empty();
      }
      Geometry left =
          OverlayNGRobust.overlay(
              piece, area.getGeometry(), inverted ? OverlayNG.DIFFERENCE : OverlayNG.INTERSECTION);
      return IntStream.range(0, left.getNumGeometries())
          .mapToObj(left::getGeometryN)
          .filter(part -> part.getLength() > 0)
          .map(
              part -> Stream.of(part.getCoordinates()).map(at -> new Vec3(at.x, at.y, 0)).toList());
    }
  }

  private final List<Boundary> boundaries;

  private Clip(List<Boundary> boundaries) {
    this.boundaries = boundaries;
  }

  static Clip of(Region crop) {
    return NONE.and(corners(List.of(crop.min(), crop.max())), false);
  }

  /**
   * Within a block as well, if its reference has a clipping boundary that is switched on. The first
   * of the filter's two matrices, in the last 24 numbers, takes the boundary into the block.
   */
  Clip inside(DxfFile file, DxfEntity insert, Placement block) {
    DxfEntity filter = file.attached(insert, "ACAD_FILTER", "SPATIAL").orElse(null);
    if (filter == null || filter.number(71, 1) == 0 || filter.points(10).size() < 2) {
      return this;
    }
    List<Vec3> outline = corners(filter.points(10));
    // An inverted clip has a second outline. Either of the two may be the hole, which is smaller.
    List<Vec3> other =
        file.attached(filter, "ACAD_XREC_ROUNDTRIP").stream()
            .flatMap(data -> data.parts(102).stream())
            .filter(part -> part.text(102, "").equals("ACAD_INVERTEDCLIP_ROUNDTRIP"))
            .flatMap(part -> part.points(10).stream())
            .toList();
    boolean inverted = other.size() > 1;
    if (inverted && Region.around(other).size().length() < Region.around(outline).size().length()) {
      outline = corners(other);
    }
    double[] numbers = filter.numbers(40);
    Placement matrix = numbers.length < 24 ? Placement.WORLD : matrix(numbers, numbers.length - 24);
    return and(outline.stream().map(matrix::plan).map(block::plan).toList(), inverted);
  }

  /** From three rows of four numbers. */
  private static Placement matrix(double[] numbers, int start) {
    IntFunction<Vec3> column =
        i -> new Vec3(numbers[start + i], numbers[start + 4 + i], numbers[start + 8 + i]);
    return new Placement(column.apply(0), column.apply(1), column.apply(2), column.apply(3));
  }

  /** Two points stand for a rectangle. */
  private static List<Vec3> corners(List<Vec3> points) {
    return points.size() == 2 ? Zone.rectangle(points.get(0), points.get(1)) : points;
  }

  private Clip and(List<Vec3> corners, boolean inverted) {
    List<Vec3> ring = Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList();
    Geometry area = GeometryFixer.fix(SHAPES.createPolygon(lineString(ring).getCoordinates()));
    Boundary boundary = new Boundary(PreparedGeometryFactory.prepare(area), inverted);
    return new Clip(Stream.concat(boundaries.stream(), Stream.of(boundary)).toList());
  }

  private static LineString lineString(List<Vec3> points) {
    return SHAPES.createLineString(
        points.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new));
  }

  boolean shows(Vec3 point) {
    return boundaries.stream()
        .allMatch(
            boundary ->
                boundary.showsAll(SHAPES.createPoint(new Coordinate(point.x(), point.y()))));
  }

  /** The line itself if all of it is shown. */
  List<Polyline> parts(Polyline line) {
    List<Polyline> parts = List.of(line);
    for (Boundary boundary : boundaries) {
      parts = parts.stream().flatMap(boundary::parts).toList();
    }
    return parts;
  }

  boolean cuts(Polyline line) {
    return !boundaries.stream().allMatch(boundary -> boundary.showsAll(lineString(line.points())));
  }
}

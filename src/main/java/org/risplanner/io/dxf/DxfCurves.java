package org.risplanner.io.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.math.Phasors;
import org.risplanner.math.Vec3;

/** Turns a DXF entity into straight lines, in its own coordinates. */
final class DxfCurves {
  /** Each straight piece of a curve turns by at most this, in radians. */
  private static final double STEP = Math.toRadians(10);

  /** {@code width} is a wide polyline's or a multiline's; otherwise 0. */
  record Polyline(List<Vec3> points, double width) {
    double length() {
      return IntStream.range(1, points.size())
          .mapToDouble(i -> points.get(i).distanceTo(points.get(i - 1)))
          .sum();
    }
  }

  /** An arc of about a quarter turn, as the swing of a door is drawn. */
  record Swing(Vec3 hinge, Vec3 first, Vec3 last) {
    double radius() {
      return hinge.distanceTo(first);
    }

    Swing transformed(UnaryOperator<Vec3> change) {
      return new Swing(change.apply(hinge), change.apply(first), change.apply(last));
    }
  }

  final List<Polyline> lines = new ArrayList<>();
  final List<Swing> swings = new ArrayList<>();

  /** It has no lines if the entity is of a type that is not read. */
  DxfCurves(DxfEntity entity) {
    switch (entity.type) {
      case "LINE" -> add(List.of(entity.point(10), entity.point(11)), 0);
      case "LEADER" -> add(entity.points(10), 0);
      case "SOLID", "TRACE" ->
          add(Stream.of(10, 11, entity.has(13) ? 13 : 12, 12, 10).map(entity::point).toList(), 0);
      case "CIRCLE", "ARC" -> {
        double start = Math.toRadians(entity.number(50, 0));
        double radius = entity.number(40, 0);
        double sweep = sweep(start, Math.toRadians(entity.number(51, 360)));
        add(arc(entity.point(10), new Vec3(radius, 0, 0), new Vec3(0, radius, 0), start, sweep), 0);
      }
      case "ELLIPSE" -> {
        Vec3 major = entity.point(11);
        Vec3 minor = left(major).times(entity.number(40, 1) * Math.signum(entity.number(230, 1)));
        double start = entity.number(41, 0);
        double sweep = sweep(start, entity.number(42, 2 * Math.PI));
        add(arc(entity.point(10), major, minor, start, sweep), 0);
      }
      case "LWPOLYLINE" ->
          polyline(
              entity, entity.points(10), bulges(entity), entity.number(43, entity.number(40, 0)));
      case "POLYLINE" -> {
        // Flags 16 and 64 are meshes, and a vertex's 16 is a spline's control point.
        List<DxfEntity> vertices =
            entity.children.stream()
                .filter(vertex -> !entity.flag(16 | 64) && !vertex.flag(16))
                .toList();
        polyline(
            entity,
            vertices.stream().map(vertex -> vertex.point(10)).toList(),
            vertices.stream().map(vertex -> vertex.number(42, 0)).toList(),
            entity.number(40, 0));
      }
      case "MLINE" -> multiline(entity);
      case "SPLINE" -> add(spline(entity), 0);
      default -> {}
    }
  }

  /** Whether its coordinates are in its own plane, which an extrusion of −1 mirrors. */
  static boolean isMirrored(DxfEntity entity) {
    return entity.number(230, 1) < 0
        && !Set.of("LINE", "ELLIPSE", "SPLINE", "MLINE", "LEADER", "MTEXT", "DIMENSION")
            .contains(entity.type)
        && !(entity.type.equals("POLYLINE") && entity.flag(8));
  }

  private void add(List<Vec3> points, double width) {
    if (points.size() > 1) {
      lines.add(new Polyline(points, Math.abs(width)));
    }
  }

  /** Turned anticlockwise by a right angle. */
  private static Vec3 left(Vec3 way) {
    return new Vec3(-way.y(), way.x(), 0);
  }

  /** Anticlockwise, and a whole turn between equal angles. */
  private static double sweep(double start, double end) {
    double sweep = Phasors.wrap(end - start);
    return sweep < 1e-6 ? 2 * Math.PI : Math.min(2 * Math.PI, sweep);
  }

  private List<Vec3> arc(Vec3 centre, Vec3 first, Vec3 second, double start, double sweep) {
    int steps = Math.max(1, (int) Math.ceil(Math.abs(sweep) / STEP - 1e-6));
    List<Vec3> points =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> start + sweep * i / steps)
            .mapToObj(
                angle ->
                    centre.plus(first.times(Math.cos(angle))).plus(second.times(Math.sin(angle))))
            .toList();
    if (Math.abs(sweep) > Math.toRadians(25) && Math.abs(sweep) < Math.toRadians(110)) {
      swings.add(new Swing(centre, points.get(0), points.get(steps)));
    }
    return points;
  }

  /** One for each vertex. A file gives only those that are not zero. */
  private static List<Double> bulges(DxfEntity entity) {
    List<Double> bulges = new ArrayList<>();
    for (DxfEntity.Group group : entity.groups) {
      if (group.code() == 10) {
        bulges.add(0.0);
      } else if (group.code() == 42 && !bulges.isEmpty()) {
        bulges.set(bulges.size() - 1, group.number());
      }
    }
    return bulges;
  }

  /**
   * A bulge is the tangent of a quarter of the angle that the piece after its vertex turns through.
   */
  private void polyline(DxfEntity entity, List<Vec3> vertices, List<Double> bulges, double width) {
    List<Vec3> points = new ArrayList<>(vertices.subList(0, Math.min(1, vertices.size())));
    for (int i = 0; i < vertices.size() - (entity.flag(1) ? 0 : 1); i++) {
      Vec3 from = vertices.get(i);
      Vec3 to = vertices.get((i + 1) % vertices.size());
      double bulge = bulges.get(i);
      if (Math.abs(bulge) > 1e-4 && !from.equals(to)) {
        Vec3 centre =
            from.plus(to).times(0.5).plus(left(to.minus(from)).times((1 / bulge - bulge) / 4));
        Vec3 spoke = from.minus(centre);
        List<Vec3> arc = arc(centre, spoke, left(spoke), 0, 4 * Math.atan(bulge));
        points.addAll(arc.subList(1, arc.size() - 1));
      }
      points.add(to);
    }
    add(points, width);
  }

  /**
   * Taken to have the standard style: two lines, its scale apart. Its vertices lie on its upper
   * line, its middle or its lower line.
   */
  private void multiline(DxfEntity entity) {
    List<Vec3> vertices = entity.points(11);
    double scale = entity.number(40, 1);
    boolean closed = ((int) entity.number(71, 0) & 2) != 0;
    for (int i = 0; i < vertices.size() - (closed ? 0 : 1); i++) {
      Vec3 from = vertices.get(i);
      Vec3 to = vertices.get((i + 1) % vertices.size());
      Vec3 shift = left(to.minus(from)).unit().times(scale * (entity.number(70, 1) - 1) / 2);
      add(List.of(from.plus(shift), to.plus(shift)), scale);
    }
  }

  /** By de Boor's algorithm, or through its fit points if it has no usable knots. */
  private static List<Vec3> spline(DxfEntity entity) {
    List<Vec3> controls = entity.points(10);
    double[] knots = entity.numbers(40);
    double[] weights = entity.numbers(41);
    int degree = (int) entity.number(71, 3);
    if (degree < 1
        || degree > 10
        || controls.size() <= degree
        || knots.length != controls.size() + degree + 1) {
      return entity.has(11) ? entity.points(11) : controls;
    }
    List<Vec3> points = new ArrayList<>();
    int steps = degree == 1 ? 1 : 6;
    for (int span = degree; span < controls.size(); span++) {
      for (int step = points.isEmpty() ? 0 : 1;
          step <= steps && knots[span + 1] > knots[span];
          step++) {
        double at = knots[span] + (knots[span + 1] - knots[span]) * step / steps;
        // The weight rides in z.
        Vec3[] local = new Vec3[degree + 1];
        for (int i = span - degree; i <= span; i++) {
          double weight = i < weights.length && weights[i] > 0 ? weights[i] : 1;
          local[i - span + degree] = controls.get(i).withZ(1).times(weight);
        }
        for (int round = 1; round <= degree; round++) {
          for (int j = degree; j >= round; j--) {
            double first = knots[span - degree + j];
            double share = (at - first) / (knots[span + 1 + j - round] - first);
            local[j] = local[j - 1].times(1 - share).plus(local[j].times(share));
          }
        }
        points.add(local[degree].times(1 / local[degree].z()).withZ(0));
      }
    }
    return points;
  }
}

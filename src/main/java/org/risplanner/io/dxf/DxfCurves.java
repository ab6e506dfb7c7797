package org.risplanner.io.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Phasors;
import org.risplanner.math.Vec3;

/** Turns a DXF entity into straight lines, in its own coordinates. */
final class DxfCurves {
  /** Each straight piece of a curve turns by at most this, in radians. */
  private static final double STEP = Math.toRadians(10);

  final List<Polyline> lines = new ArrayList<>();
  final List<Swing> swings = new ArrayList<>();

  /** Whether its lines are the boundaries of a filled area. */
  final boolean filled;

  /** It has no lines if the entity is of a type that is not read. */
  DxfCurves(DxfEntity entity, DxfFile file) {
    filled = Set.of("HATCH", "SOLID", "TRACE").contains(entity.type);
    switch (entity.type) {
      case "LINE" -> add(List.of(entity.point(10), entity.point(11)), 0);
      case "LEADER" -> add(entity.points(10), 0);
      case "SOLID", "TRACE" ->
          add(Stream.of(10, 11, entity.has(13) ? 13 : 12, 12, 10).map(entity::point).toList(), 0);
      case "CIRCLE", "ARC" -> add(circular(entity, 1), 0);
      case "ELLIPSE" -> {
        Vec3 major = entity.point(11);
        Vec3 minor = entity.extrusion().cross(major).times(entity.number(40, 1));
        double start = entity.number(41, 0);
        double sweep = sweep(start, entity.number(42, 2 * Math.PI));
        add(arc(entity.point(10), major, minor, start, sweep), 0);
      }
      case "LWPOLYLINE" -> {
        double width = entity.number(43, entity.before(10).number(40, 0));
        polyline(entity.parts(10), entity.flag(1), entity.number(38, 0), width);
      }
      case "POLYLINE" -> {
        // Flags 16 and 64 are meshes, 8 is a line in space, and a vertex's 16 is a spline's control
        // point.
        List<DxfEntity> vertices =
            entity.children.stream()
                .filter(vertex -> !entity.flag(16 | 64) && !vertex.flag(16))
                .toList();
        double width = (entity.number(40, 0) + entity.number(41, entity.number(40, 0))) / 2;
        polyline(vertices, entity.flag(1), entity.flag(8) ? 0 : entity.number(30, 0), width);
      }
      case "MLINE" -> multiline(entity, file.multilineStyles.get(DxfFile.key(entity.text(2, ""))));
      case "SPLINE" -> add(spline(entity, (int) entity.number(71, 3), entity.numbers(41)), 0);
      // The pattern and the seed points follow the boundaries.
      case "HATCH" ->
          entity.before(75, 98).parts(92).forEach(path -> boundary(path, entity.number(30, 0)));
      default -> {}
    }
  }

  /** Its angles run anticlockwise for a {@code sense} of 1, and clockwise for −1. */
  private List<Vec3> circular(DxfEntity arc, int sense) {
    double start = Math.toRadians(arc.number(50, 0));
    double radius = arc.number(40, 0);
    double sweep = sweep(start, Math.toRadians(arc.number(51, 360)));
    return arc(arc.point(10), new Vec3(radius, 0, 0), new Vec3(0, sense * radius, 0), start, sweep);
  }

  /** One ring of a hatch. Its flag 2 is a polyline, and 8 the box around a text. */
  private void boundary(DxfEntity path, double elevation) {
    int flags = (int) path.number(92, 0);
    if ((flags & 8) != 0) {
      return;
    }
    if ((flags & 2) != 0) {
      polyline(path.parts(10), true, elevation, 0);
      return;
    }
    List<Vec3> ring = new ArrayList<>();
    for (DxfEntity edge : path.parts(72)) {
      List<Vec3> points = new ArrayList<>(edge(edge));
      if (!ring.isEmpty() && !points.isEmpty()) {
        Vec3 end = ring.get(ring.size() - 1);
        if (end.distanceTo(points.get(points.size() - 1)) < end.distanceTo(points.get(0))) {
          Collections.reverse(points);
        }
      }
      ring.addAll(points);
    }
    add(ring.stream().map(point -> point.withZ(elevation)).toList(), 0);
  }

  private List<Vec3> edge(DxfEntity edge) {
    int sense = edge.number(73, 1) == 0 ? -1 : 1;
    return switch ((int) edge.number(72, 1)) {
      case 2 -> circular(edge, sense);
      case 3 -> {
        // Unlike an ELLIPSE, it gives true angles.
        double ratio = edge.number(40, 1);
        DoubleUnaryOperator parameter =
            degrees ->
                Math.atan2(
                    Math.sin(Math.toRadians(degrees)), ratio * Math.cos(Math.toRadians(degrees)));
        double start = parameter.applyAsDouble(edge.number(50, 0));
        double sweep = sweep(start, parameter.applyAsDouble(edge.number(51, 360)));
        yield arc(
            edge.point(10),
            edge.point(11),
            left(edge.point(11)).times(sense * ratio),
            start,
            sweep);
      }
      case 4 -> spline(edge, (int) edge.number(94, 3), edge.numbers(42));
      default -> List.of(edge.point(10), edge.point(11));
    };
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
    if (Swing.sweepsLikeOne(sweep)) {
      swings.add(new Swing(centre, points.get(0), points.get(steps)));
    }
    return points;
  }

  /**
   * A vertex describes the piece after it. Its bulge is the tangent of a quarter of the angle that
   * the piece turns through. A wide piece is a line by itself, with the mean of its two widths.
   */
  private void polyline(
      List<DxfEntity> vertices, boolean closed, double elevation, double usualWidth) {
    UnaryOperator<Vec3> raised = point -> elevation == 0 ? point : point.withZ(elevation);
    List<Vec3> thin = new ArrayList<>();
    for (int i = 0; i < vertices.size() - (closed ? 0 : 1); i++) {
      DxfEntity vertex = vertices.get(i);
      Vec3 from = raised.apply(vertex.point(10));
      Vec3 to = raised.apply(vertices.get((i + 1) % vertices.size()).point(10));
      List<Vec3> piece = new ArrayList<>(List.of(from, to));
      double bulge = vertex.number(42, 0);
      if (Math.abs(bulge) > 1e-4 && !from.equals(to)) {
        Vec3 centre =
            from.plus(to).times(0.5).plus(left(to.minus(from)).times((1 / bulge - bulge) / 4));
        Vec3 spoke = from.minus(centre);
        List<Vec3> arc = arc(centre, spoke, left(spoke), 0, 4 * Math.atan(bulge));
        piece.addAll(1, arc.subList(1, arc.size() - 1));
      }
      double own = (vertex.number(40, 0) + vertex.number(41, vertex.number(40, 0))) / 2;
      double width =
          own != 0 || (usualWidth != 0 && vertex.type.equals("VERTEX") && vertex.has(40))
              ? own
              : usualWidth;
      if (width == 0) {
        thin.addAll(piece.subList(thin.isEmpty() ? 0 : 1, piece.size()));
      } else {
        add(thin, 0);
        thin = new ArrayList<>();
        add(piece, width);
      }
    }
    add(thin, 0);
  }

  /** One wide line along the middle of its outermost lines, mitred at the corners. */
  private void multiline(DxfEntity entity, @Nullable DxfEntity style) {
    List<Vec3> vertices = entity.points(11);
    int count = vertices.size();
    if (count < 2) {
      return;
    }
    boolean closed = ((int) entity.number(71, 0) & 2) != 0;
    DoubleSummaryStatistics offsets = offsets(entity, style);
    double middle = (offsets.getMin() + offsets.getMax()) / 2;
    IntFunction<Vec3> side =
        i -> {
          int piece = closed ? Math.floorMod(i, count) : Math.max(0, Math.min(count - 2, i));
          return entity
              .extrusion()
              .cross(vertices.get((piece + 1) % count).minus(vertices.get(piece)))
              .unit();
        };
    IntFunction<Vec3> corner =
        i -> {
          Vec3 mitre = side.apply(i - 1).plus(side.apply(i));
          return vertices.get(i).plus(mitre.times(middle / Math.max(0.1, mitre.dot(mitre) / 2)));
        };
    for (int i = 0; i < count - (closed ? 0 : 1); i++) {
      add(
          List.of(corner.apply(i), corner.apply((i + 1) % count)),
          offsets.getMax() - offsets.getMin());
    }
  }

  /**
   * How far left of its vertices a multiline's lines run. A vertex gives that along its mitre, and
   * otherwise the style does, with the scale and the justification: top, zero or bottom.
   */
  private static DoubleSummaryStatistics offsets(DxfEntity entity, @Nullable DxfEntity style) {
    DxfEntity vertex = entity.parts(11).get(0);
    double slant = entity.extrusion().cross(vertex.point(12).unit()).dot(vertex.point(13).unit());
    DoubleSummaryStatistics drawn =
        vertex.parts(74).stream()
            .mapToDouble(line -> slant * line.number(41, 0))
            .summaryStatistics();
    if (drawn.getMax() > drawn.getMin()) {
      return drawn;
    }
    double[] styled =
        style == null || !style.has(49) ? new double[] {-0.5, 0.5} : style.numbers(49);
    Arrays.sort(styled);
    int justification = (int) entity.number(70, 1);
    double zero =
        justification == 0 ? styled[styled.length - 1] : justification == 2 ? styled[0] : 0;
    return Arrays.stream(styled)
        .map(offset -> (offset - zero) * entity.number(40, 1))
        .summaryStatistics();
  }

  /** By de Boor's algorithm, or through its fit points if it has no usable knots. */
  private static List<Vec3> spline(DxfEntity entity, int degree, double[] weights) {
    List<Vec3> controls = entity.points(10);
    double[] knots = entity.numbers(40);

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
        Vec3[] local = new Vec3[degree + 1];
        double[] mass = new double[degree + 1];
        for (int i = span - degree; i <= span; i++) {
          double weight = i < weights.length && weights[i] > 0 ? weights[i] : 1;
          local[i - span + degree] = controls.get(i).times(weight);
          mass[i - span + degree] = weight;
        }
        for (int round = 1; round <= degree; round++) {
          for (int j = degree; j >= round; j--) {
            double first = knots[span - degree + j];
            double share = (at - first) / (knots[span + 1 + j - round] - first);
            local[j] = local[j - 1].times(1 - share).plus(local[j].times(share));
            mass[j] = mass[j - 1] * (1 - share) + mass[j] * share;
          }
        }
        points.add(local[degree].times(1 / mass[degree]));
      }
    }
    return points;
  }
}

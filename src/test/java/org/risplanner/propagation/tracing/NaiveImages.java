package org.risplanner.propagation.tracing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.risplanner.math.Complex;
import org.risplanner.math.Vec3;
import org.risplanner.plan.LevelSlab;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Wall;
import org.risplanner.propagation.building.PropagationScene;
import org.risplanner.propagation.building.Slab;

/** Tries every sequence of mirrors in three dimensions, and carries the field as a plain vector. */
final class NaiveImages {

  record Found(double length, double gain) {}

  /** A wall, or with none the floor or the ceiling. */
  private record Mirror(Vec3 point, Vec3 normal, Wall wall, Slab slab) {
    double side(Vec3 at) {
      return at.minus(point).dot(normal);
    }

    /** Where a line between two points meets it, or null. */
    Vec3 hit(Vec3 a, Vec3 b) {
      if (side(a) * side(b) >= 0 || Math.min(Math.abs(side(a)), Math.abs(side(b))) < 1e-9) {
        return null;
      }
      Vec3 at = a.plus(b.minus(a).times(side(a) / (side(a) - side(b))));
      return wall == null
              || (at.z() <= wall.height() && wall.nearest(at, 0).distanceTo(at.withZ(0)) < 1e-9)
          ? at
          : null;
    }
  }

  private final List<Mirror> mirrors = new ArrayList<>();
  private final List<Found> found = new ArrayList<>();
  private final double wavelength;
  private final Vec3 target;

  /** The field's real and imaginary parts. */
  private Vec3 re;

  private Vec3 im;

  private NaiveImages(Plan plan, Vec3 target) {
    this.target = target;
    wavelength = plan.radio().wavelength();
    plan.activeWalls()
        .forEach(
            wall ->
                mirrors.add(
                    new Mirror(
                        wall.from(),
                        wall.normal(),
                        wall,
                        new Slab(wall, PropagationScene.of(plan)))));
    for (LevelSlab level : List.of(plan.environment().floor(), plan.environment().ceiling())) {
      mirrors.add(
          new Mirror(
              new Vec3(0, 0, level.height()),
              new Vec3(0, 0, 1),
              null,
              new Slab(level.material(), level.thickness(), OptionalDouble.empty(), plan.radio())));
    }
  }

  static List<Found> paths(Plan plan, Vec3 from, Vec3 to, int reflections) {
    NaiveImages naive = new NaiveImages(plan, to);
    naive.extend(List.of(), List.of(from), reflections);
    return naive.found;
  }

  private void extend(List<Mirror> sequence, List<Vec3> images, int left) {
    check(sequence, images);
    Vec3 image = images.get(images.size() - 1);
    for (Mirror next : left == 0 ? List.<Mirror>of() : mirrors) {
      extend(
          Stream.concat(sequence.stream(), Stream.of(next)).toList(),
          Stream.concat(
                  images.stream(),
                  Stream.of(image.minus(next.normal().times(2 * next.side(image)))))
              .toList(),
          left - 1);
    }
  }

  private void check(List<Mirror> sequence, List<Vec3> images) {
    List<Vec3> points = new ArrayList<>(List.of(target));
    for (int i = sequence.size(); i > 0; i--) {
      points.add(0, sequence.get(i - 1).hit(images.get(i), points.get(0)));
      if (points.get(0) == null) {
        return;
      }
    }
    points.add(0, images.get(0));
    Vec3 way = points.get(1).minus(points.get(0)).unit();
    re = vertical(way);
    im = Vec3.ZERO;
    for (int leg = 0; leg <= sequence.size(); leg++) {
      Vec3 a = points.get(leg);
      Vec3 b = points.get(leg + 1);
      way = b.minus(a).unit();
      for (Mirror crossed :
          mirrors.stream()
              .filter(mirror -> mirror.hit(a, b) != null)
              .sorted(Comparator.comparingDouble(mirror -> mirror.hit(a, b).distanceTo(a)))
              .toList()) {
        meet(crossed, way, way, Slab.Response::transmission);
      }
      if (leg < sequence.size()) {
        meet(
            sequence.get(leg), way, points.get(leg + 2).minus(b).unit(), Slab.Response::reflection);
      }
    }
    double length = images.get(sequence.size()).distanceTo(target);
    found.add(
        new Found(
            length,
            part(vertical(way)).power() * Math.pow(wavelength / (4 * Math.PI * length), 2)));
  }

  private void meet(Mirror mirror, Vec3 in, Vec3 out, Function<Slab.Response, Complex> effect) {
    double cosine = Math.abs(in.dot(mirror.normal()));
    Vec3 normal = in.cross(mirror.normal()).unit();
    Complex te =
        part(normal).times(effect.apply(mirror.slab().response(cosine, Slab.Polarisation.TE)));
    Complex tm =
        part(normal.cross(in))
            .times(effect.apply(mirror.slab().response(cosine, Slab.Polarisation.TM)));
    re = normal.times(te.re()).plus(normal.cross(out).times(tm.re()));
    im = normal.times(te.im()).plus(normal.cross(out).times(tm.im()));
  }

  private Complex part(Vec3 direction) {
    return new Complex(re.dot(direction), im.dot(direction));
  }

  private static Vec3 vertical(Vec3 way) {
    return new Vec3(0, 0, 1).minus(way.times(way.z())).unit();
  }
}

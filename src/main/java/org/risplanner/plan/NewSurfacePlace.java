package org.risplanner.plan;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.risplanner.math.Vec3;

/**
 * Finds a place for a new surface from which it sees what comes before and after it. It goes by
 * lines of sight alone, so that a slider can ask at every step.
 */
final class NewSurfacePlace {
  /** From a wall's face, which leaves a panel room to turn. In metres. */
  private static final double BRACKET = 0.3;

  private static final double CLEARANCE = 1;
  private static final int MOST_SITES = 300;

  private record Site(Vec3 place, long wallsCrossed, double distances) {}

  private NewSurfacePlace() {}

  /**
   * Its present place if nothing is in the way there. Otherwise by a mountable wall: with the
   * fewest walls between it and its neighbours, and then the least path loss.
   */
  static Vec3 of(Layout layout, int index) {
    Vec3 present = layout.surfaces().get(index).position();
    Vec3 before = layout.before(index);
    Vec3 after = layout.after(index);
    List<Wall> walls = layout.walls();
    Function<Vec3, Site> measure =
        place ->
            new Site(
                place,
                walls.stream().filter(wall -> cuts(wall, before, place)).count()
                    + walls.stream().filter(wall -> cuts(wall, place, after)).count(),
                place.distanceTo(before) * place.distanceTo(after));
    Predicate<Vec3> free = place -> SiteEdits.wallNear(walls, place, BRACKET - 0.01).isEmpty();
    if (measure.apply(present).wallsCrossed() == 0 && free.test(present)) {
      return present;
    }
    List<Vec3> taken =
        layout.items().stream()
            .filter(item -> !item.equals(Item.surface(index)))
            .map(layout::positionOf)
            .toList();
    return alongWalls(walls, index == 0 ? present.z() : before.z())
        .filter(place -> taken.stream().allMatch(other -> other.distanceTo(place) >= CLEARANCE))
        .map(measure)
        .sorted(Comparator.comparingLong(Site::wallsCrossed).thenComparingDouble(Site::distances))
        .map(Site::place)
        .filter(free)
        .findFirst()
        .orElse(present);
  }

  private static Stream<Vec3> alongWalls(List<Wall> walls, double height) {
    List<Wall> usable =
        walls.stream().filter(wall -> wall.mountable() && wall.height() > height).toList();
    double step = Math.max(0.5, usable.stream().mapToDouble(Wall::length).sum() / MOST_SITES);
    Stream.Builder<Vec3> sites = Stream.builder();
    double along = step / 2;
    for (Wall wall : usable) {
      Vec3 out = wall.normal().times(wall.thickness() / 2 + BRACKET);
      for (; along < wall.length(); along += step) {
        Vec3 foot =
            wall.from()
                .plus(wall.to().minus(wall.from()).times(along / wall.length()))
                .withZ(height);
        sites.add(foot.plus(out).rounded(3)).add(foot.minus(out).rounded(3));
      }
      along -= wall.length();
    }
    return sites.build();
  }

  private static boolean cuts(Wall wall, Vec3 a, Vec3 b) {
    Vec3 run = wall.to().minus(wall.from());
    Vec3 way = b.minus(a);
    double near = run.cross(a.minus(wall.from())).z();
    double far = run.cross(b.minus(wall.from())).z();
    return near * far < 0
        && way.cross(wall.from().minus(a)).z() * way.cross(wall.to().minus(a)).z() <= 0
        && a.z() + way.z() * near / (near - far) <= wall.height();
  }
}

package org.risplanner.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;

/** Aiming, mounting and ordering surfaces, and drawing walls. */
public final class SiteEdits {
  /** Between a wall's face and a panel mounted on it, in metres. */
  public static final double STAND_OFF = 0.03;

  static final int FIRST_PANEL_ELEMENTS = 24 * 24;

  /** In metres. Taller walls are taken for the fronts of buildings. */
  private static final double HIGHEST_HALL = 8;

  private SiteEdits() {}

  /**
   * Another model. To or from the article's, it brings its default links, and panels that were
   * never turned are aimed. The multipath model brings a floor and a ceiling, if the plan has
   * neither.
   */
  public static Plan switchModel(Plan plan, Model model) {
    if (model == plan.model()) {
      return plan;
    }
    Plan switched = model.isTraced() ? withLevels(plan).withModel(model) : plan.withModel(model);
    if (model.hasWalls() && plan.model().hasWalls()) {
      return switched;
    }
    Plan linked =
        switched.withLinks(plan.layout().surfaces().isEmpty() ? LinkSet.ALL : model.usualLinks());
    return model.hasWalls() && plan.layout().surfaces().stream().allMatch(SiteEdits::isUnturned)
        ? aimNew(plan, linked, true)
        : linked;
  }

  /** The plan itself if its model has walls, and otherwise under the multipath model. */
  public static Plan withWallsCounted(Plan plan) {
    return plan.model().hasWalls() ? plan : switchModel(plan, Model.MULTIPATH);
  }

  /**
   * A concrete floor, if everything stands above it. Also a ceiling on the tallest wall, if that is
   * no higher than a hall's and everything is among the walls and below it.
   */
  private static Plan withLevels(Plan plan) {
    Layout layout = plan.layout();
    Region things = Region.around(layout.items().stream().map(layout::positionOf).toList());
    if (plan.environment().floor() != null
        || plan.environment().ceiling() != null
        || things.min().z() <= 0) {
      return plan;
    }
    List<Vec3> corners =
        layout.walls().stream()
            .flatMap(wall -> Stream.of(wall.from(), wall.to().withZ(wall.height())))
            .toList();
    Region walls = Region.around(corners.isEmpty() ? List.of(Vec3.ZERO) : corners);
    boolean indoors =
        walls.max().z() <= HIGHEST_HALL
            && walls.contains(things.min())
            && walls.contains(things.max());
    return plan.withEnvironment(old -> indoors ? old.indoors(walls.max().z()) : old.outdoors());
  }

  private static boolean isUnturned(Surface surface) {
    return surface.mounting().azimuthDeg() == 0 && surface.mounting().tiltDeg() == 0;
  }

  /**
   * Sets L. On a site, each new surface is put in sight of its neighbours, and aimed between them.
   */
  public static Plan setSurfaceCount(Plan plan, int count, boolean holdTotal) {
    if (!plan.model().hasWalls()) {
      return plan.withLayout(layout -> Allocation.setSurfaceCount(layout, count, holdTotal));
    }
    Limits.SURFACES.check("The number of surfaces", count);
    Layout old = plan.layout();
    if (holdTotal && count > 1 && old.surfaces().isEmpty()) {
      return setSurfaceCount(setSurfaceCount(plan, 1, true), count, true);
    }
    Layout sized =
        old.surfaces().isEmpty() ? old : Allocation.setSurfaceCount(old, count, holdTotal);
    Layout grown = old;
    while (grown.surfaces().size() < count) {
      int index = Allocation.nextIndex(grown);
      Layout added =
          grown.surfaces().isEmpty()
              ? grown.withSurfaces(List.of(firstPanel(grown)))
              : Allocation.setSurfaceCount(grown, grown.surfaces().size() + 1, false);
      grown =
          added.withSurface(
              index, surface -> surface.withPosition(NewSurfacePlace.of(added, index)));
    }
    for (int l = 0;
        count > old.surfaces().size() && holdTotal && l < sized.surfaces().size();
        l++) {
      int elements = sized.surfaces().get(l).elements();
      grown = grown.withSurface(l, surface -> surface.withElements(elements));
    }
    Layout changed = count > old.surfaces().size() ? grown : sized;
    return aimNew(plan, plan.withLayout(layout -> changed), false);
  }

  private static Plan aimNew(Plan before, Plan after, boolean all) {
    Layout layout = after.layout();
    for (int l = 0; l < layout.surfaces().size(); l++) {
      Vec3 place = layout.surfaces().get(l).position();
      if (all
          || before.layout().surfaces().stream()
              .noneMatch(surface -> surface.position().equals(place))) {
        layout = aim(layout, l);
      }
    }
    Layout aimed = layout;
    return after.withLayout(old -> aimed);
  }

  /** Faces a surface halfway between what comes before it in the order and what comes after. */
  public static Layout aim(Layout layout, int index) {
    return layout.withSurface(
        index, surface -> aimed(surface, layout.before(index), layout.after(index)));
  }

  /** Facing halfway between two points, which makes the product of the two cosines largest. */
  public static Surface aimed(Surface surface, Vec3 before, Vec3 after) {
    Vec3 back = before.minus(surface.position()).unit();
    Vec3 between = back.plus(after.minus(surface.position()).unit());
    return surface.withMounting(
        surface
            .mounting()
            .facing(between.length() > 1e-9 ? between : back.cross(new Vec3(0, 0, 1))));
  }

  /** The nearest wall within reach of a point that is as high as the point. */
  public static Optional<Wall> wallNear(List<Wall> walls, Vec3 point, double reach) {
    ToDoubleFunction<Wall> away =
        wall -> wall.nearest(point, 0).distanceTo(point.withZ(0)) - wall.thickness() / 2;
    return walls.stream()
        .filter(wall -> wall.height() >= point.z() && away.applyAsDouble(wall) <= reach)
        .min(Comparator.comparingDouble(away));
  }

  /**
   * Flat on a wall near its present place, on the side that {@code room} is on, and clear of the
   * ends.
   */
  public static Surface mounted(Plan plan, Surface surface, Wall wall, Vec3 room) {
    Vec3 out = wall.normal().times(room.minus(wall.from()).dot(wall.normal()) < 0 ? -1 : 1);
    double inset = plan.widthOf(surface) / 2 + wall.thickness() / 2 + STAND_OFF;
    Vec3 place =
        wall.nearest(surface.position(), inset)
            .plus(out.times(wall.thickness() / 2 + STAND_OFF))
            .withZ(surface.position().z());
    return surface.withPosition(place.rounded(3)).withMounting(surface.mounting().facing(out));
  }

  /** The surfaces in the order of these indices. */
  public static Layout reorder(Layout layout, List<Integer> order) {
    return layout.withSurfaces(
        order.stream().map(layout.surfaces()::get).toList(),
        order.stream().map(layout.ids().surfaces()::get).toList());
  }

  public static Layout addWall(Layout layout, Wall wall) {
    return layout.withWalls(Lists.appended(layout.walls(), wall));
  }

  /** Moves every wall end that is at one point, so that walls which meet stay joined. */
  public static Layout moveCorner(Layout layout, Vec3 from, Vec3 to) {
    return layout.withWalls(
        layout.walls().stream()
            .map(
                wall ->
                    wall.withEnds(
                        wall.from().equals(from) ? to : wall.from(),
                        wall.to().equals(from) ? to : wall.to()))
            .toList());
  }

  /**
   * Where a wall's end goes for a pointer at {@code point}: onto another wall's end; or else at a
   * right angle from {@code anchor}, to the axes or to a wall that ends there, and onto a wall's
   * line.
   */
  public static Vec3 snapCorner(List<Wall> walls, @Nullable Vec3 anchor, Vec3 point, double reach) {
    Optional<Vec3> end =
        walls.stream()
            .flatMap(Wall::ends)
            .filter(corner -> corner.distanceTo(point) <= reach)
            .min(Comparator.comparingDouble(point::distanceTo));
    if (end.isPresent()) {
      return end.get();
    }
    Optional<Wall> met = wallNear(walls, point, reach / 2);
    Optional<Vec3> square =
        anchor == null ? Optional.empty() : squareDirection(walls, anchor, point, reach);
    if (anchor == null || square.isEmpty()) {
      return met.map(wall -> wall.nearest(point, 0).rounded(6)).orElse(point);
    }
    Vec3 direction = square.get();
    double length =
        met.filter(wall -> Math.abs(wall.normal().dot(direction)) > 0.5)
            .map(
                wall -> wall.from().minus(anchor).dot(wall.normal()) / wall.normal().dot(direction))
            .orElse(
                lineUp(walls, anchor, direction, point.minus(anchor).dot(direction), reach / 2));
    return anchor.plus(direction.times(length)).rounded(6);
  }

  private static Optional<Vec3> squareDirection(
      List<Wall> walls, Vec3 anchor, Vec3 point, double reach) {
    Stream<Vec3> normals =
        walls.stream()
            .filter(wall -> wall.from().equals(anchor) || wall.to().equals(anchor))
            .map(Wall::normal);
    ToDoubleFunction<Vec3> off = direction -> point.minus(anchor).cross(direction).length();
    return Stream.concat(Stream.of(new Vec3(1, 0, 0)), normals)
        .flatMap(direction -> Stream.of(direction, direction.cross(new Vec3(0, 0, 1))))
        .filter(direction -> off.applyAsDouble(direction) <= reach)
        .min(Comparator.comparingDouble(off));
  }

  /** Level with an existing corner if one is near, so that a room closes square. */
  private static double lineUp(
      List<Wall> walls, Vec3 anchor, Vec3 direction, double length, double reach) {
    return walls.stream()
        .flatMap(Wall::ends)
        .map(corner -> corner.minus(anchor).dot(direction))
        .filter(level -> Math.abs(level - length) <= reach)
        .min(Comparator.comparingDouble(level -> Math.abs(level - length)))
        .orElse(length);
  }

  /** Large enough to matter on a site, and off the line from the base station to the users. */
  private static Surface firstPanel(Layout layout) {
    Vec3 station = BaseStations.nearest(layout, layout.usersCentre()).position();
    Vec3 way = layout.usersCentre().minus(station).withZ(0);
    return Surface.at(
        Edits.freePosition(
            layout, station.plus(way.times(0.5)).plus(way.cross(new Vec3(0, 0, 0.25)))),
        FIRST_PANEL_ELEMENTS);
  }

  /**
   * An opening of the usual size, as near to a point as the wall's ends and other openings allow,
   * and narrower if it must be.
   */
  public static Wall addOpening(Wall wall, Opening.Kind kind, Vec3 point) {
    Opening usual = Opening.of(kind);
    double wanted = Math.max(0, Math.min(wall.length(), wall.offsetOf(point)));
    if (wall.openings().stream()
        .anyMatch(other -> other.offset() < wanted && wanted < other.end())) {
      throw new InputException("There is a door or a window here already.");
    }
    double first =
        wall.openings().stream()
            .mapToDouble(Opening::end)
            .filter(end -> end <= wanted)
            .max()
            .orElse(0);
    double last =
        wall.openings().stream()
            .mapToDouble(Opening::offset)
            .filter(start -> start >= wanted)
            .min()
            .orElse(wall.length());
    double width = Math.min(usual.width(), last - first);
    double offset =
        Math.max(first, Math.min(last - width, Math.rint(100 * (wanted - width / 2)) / 100));
    Opening added = usual.withOffset(offset).withWidth(width);
    return wall.withOpenings(Lists.appended(wall.openings(), added));
  }

  /**
   * Four walls like {@code kind}, along the axes, between two opposite corners. A side that is a
   * wall already is not drawn twice.
   */
  public static Layout addRoom(Layout layout, Vec3 corner, Vec3 opposite, Wall kind) {
    List<Vec3> corners =
        List.of(
            corner,
            new Vec3(opposite.x(), corner.y(), 0),
            opposite,
            new Vec3(corner.x(), opposite.y(), 0));
    Layout grown = layout;
    for (int i = 0; i < corners.size(); i++) {
      Wall side = kind.withEnds(corners.get(i), corners.get((i + 1) % corners.size()));
      Predicate<Wall> covers =
          wall -> side.ends().allMatch(end -> wall.nearest(end, 0).distanceTo(end) < 1e-3);
      if (layout.walls().stream().noneMatch(covers)) {
        grown = addWall(grown, side);
      }
    }
    return grown;
  }
}

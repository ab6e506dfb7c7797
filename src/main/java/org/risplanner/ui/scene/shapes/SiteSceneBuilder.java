package org.risplanner.ui.scene.shapes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Findings;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.scene.shapes.Palette.Ink;

/**
 * The shapes and handles that only a site has: walls, blocked paths, and panels that turn and
 * mount.
 */
public final class SiteSceneBuilder {

  private static final double HANDLE_PIXELS = 52;
  private static final int MOST_DIRECT_MARKS = 12;

  private SiteSceneBuilder() {}

  /** Moves a panel, and mounts it on a wall that comes near, facing the side it came from. */
  static DragHandle mounting(Item item, Vec3 at, double reach, SceneCamera view) {
    Vec3[] room = {at};
    PlanPart<Surface> surface = PlanPart.surface(item.index());
    BiFunction<Plan, Vec3, Plan> move =
        (plan, to) -> {
          Optional<Wall> wall =
              to.withZ(0).equals(at.withZ(0))
                  ? Optional.empty()
                  : SiteEdits.wallNear(plan.layout().walls(), to, view.snapDistance(to));
          room[0] = wall.isEmpty() ? to : room[0];
          Surface moved = surface.of(plan).withPosition(to);
          Surface placed =
              wall.map(near -> SiteEdits.mounted(plan, moved, near, room[0])).orElse(moved);
          return surface.change(plan, old -> placed);
        };
    return DragHandle.moving(item, at, reach, 0).doing(move);
  }

  /** A line along the normal, which on the selected panel ends in a handle that turns it. */
  static void normal(SceneShapes shapes, Item item, Surface surface, boolean selected) {
    Vec3 at = surface.position();
    Mounting mounting = surface.mounting();
    double pixel = shapes.view.metresPerPixel(at);
    Vec3 normal = (selected ? mounting.turned(mounting.azimuthDeg(), 0) : mounting).normal();
    Vec3 tip = at.plus(normal.times((selected ? HANDLE_PIXELS : HANDLE_PIXELS / 2) * pixel));
    Color colour = shapes.palette.of(selected ? Ink.SELECTED : Ink.FRAME);
    shapes.rods.add(new SceneShapes.Rod(at, tip, pixel, colour));
    if (selected) {
      BiFunction<Plan, Vec3, Plan> turn =
          (plan, to) -> {
            double azimuth = Math.toDegrees(Math.atan2(to.y() - at.y(), to.x() - at.x()));
            Mounting turned = mounting.turned(Math.rint(azimuth), mounting.tiltDeg());
            return PlanPart.surface(item.index()).change(plan, old -> old.withMounting(turned));
          };
      shapes.knob(DragHandle.knob(item, tip, "step.turn", turn), colour);
    }
  }

  /** The selected wall's outline, with a handle at each end and one in the middle. */
  static void selectedWall(SceneShapes shapes, Item item, Wall wall) {
    Color colour = shapes.palette.of(Ink.SELECTED);
    shapes.upright(colour, 2.5, wall.from(), wall.to(), 0, wall.height());
    String name = Texts.get("wall.tag", Texts.name(item), wall.length());
    shapes.tag(wall.middle().withZ(wall.height()), 10, name, true);
    shapes.knob(
        DragHandle.moving(item, wall.middle(), DragHandle.SNAP_PIXELS, 0).lifting(false), colour);
    for (int i = 0; i < wall.openings().size(); i++) {
      opening(shapes, item, wall, i, colour);
    }
    for (Vec3 end : List.of(wall.from(), wall.to())) {
      Vec3 other = end.equals(wall.from()) ? wall.to() : wall.from();
      BiFunction<Plan, Vec3, Plan> move =
          (plan, to) -> {
            List<Wall> still =
                plan.layout().walls().stream()
                    .filter(each -> !each.from().equals(end) && !each.to().equals(end))
                    .toList();
            Vec3 corner = SiteEdits.snapCorner(still, other, to, shapes.view.snapDistance(to));
            return plan.withLayout(layout -> SiteEdits.moveCorner(layout, end, corner));
          };
      shapes.knob(DragHandle.knob(item, end, "step.corner", move), colour);
    }
  }

  /** An opening's outline, with a handle on its top that slides it along its wall. */
  private static void opening(SceneShapes shapes, Item item, Wall wall, int index, Color colour) {
    Opening opening = wall.openings().get(index);
    Vec3 first = wall.pointAt(opening.offset());
    Vec3 last = wall.pointAt(opening.end());
    double top = Math.min(wall.height(), opening.top());
    shapes.upright(colour, 1.4, first, last, opening.sill(), top);
    double least = index == 0 ? 0 : wall.openings().get(index - 1).end();
    double most =
        (index == wall.openings().size() - 1
                ? wall.length()
                : wall.openings().get(index + 1).offset())
            - opening.width();
    BiFunction<Plan, Vec3, Plan> slide =
        (plan, to) -> {
          double wanted = Math.rint(100 * wall.offsetOf(to)) / 100;
          Opening slid = opening.withOffset(Math.max(least, Math.min(most, wanted)));
          return PlanPart.opening(item.index(), index).change(plan, old -> slid);
        };
    shapes.knob(DragHandle.knob(item, first.withZ(top), "step.slide", slide), colour);
  }

  /** The nearest wall that a pixel shows. */
  public static Optional<Item> wallUnder(Point2D pixel, List<Wall> walls, SceneCamera view) {
    IntToDoubleFunction depth =
        i -> {
          Wall wall = walls.get(i);
          Optional<Vec3> foot =
              view.floorUnder(pixel)
                  .filter(
                      hit ->
                          wall.nearest(hit, 0).distanceTo(hit)
                              < wall.thickness() / 2 + 5 * view.metresPerPixel(hit));
          return view.meet(pixel, wall.from(), wall.normal())
              .filter(
                  hit ->
                      hit.z() >= 0
                          && hit.z() <= wall.height()
                          && wall.nearest(hit, 0).distanceTo(hit.withZ(0)) < 1e-6)
              .or(() -> foot)
              .map(view::depthOf)
              .orElse(Double.POSITIVE_INFINITY);
        };
    return IntStream.range(0, walls.size())
        .filter(i -> Double.isFinite(depth.applyAsDouble(i)))
        .boxed()
        .min(Comparator.comparingDouble(depth::applyAsDouble))
        .map(Item::wall);
  }

  /**
   * A cross where a path is cut: for the direct paths, the hops in order, and all of the
   * selection's.
   */
  static void blocked(
      SceneShapes shapes, Layout layout, List<Findings.Blocked> paths, @Nullable Item selected) {
    Color colour = shapes.palette.of(Ink.BLOCKED);
    for (Findings.Blocked path : paths) {
      boolean chosen = path.from().equals(selected) || path.to().equals(selected);
      boolean direct =
          path.from().kind() == Item.Kind.BASE_STATION
              && path.to().kind() == Item.Kind.USER
              && layout.userCount() <= MOST_DIRECT_MARKS;
      boolean feed = path.to().equals(Item.surface(0));
      if (chosen || direct || feed) {
        Vec3 at = path.cut().point();
        Vec3 right = shapes.view.right().times(5 * shapes.view.metresPerPixel(at));
        Vec3 down = shapes.view.down().times(5 * shapes.view.metresPerPixel(at));
        shapes.dashed(colour, 1.2, layout.positionOf(path.from()), at);
        shapes.line(colour, 2.6, at.minus(right).minus(down), at.plus(right).plus(down));
        shapes.line(colour, 2.6, at.minus(right).plus(down), at.plus(right).minus(down));
        if (chosen && layout.userCount() <= MOST_DIRECT_MARKS) {
          double loss = path.cut().lossDb();
          String text =
              loss > 150
                  ? Texts.get("scene.blocked")
                  : Texts.get("unit.wholeDb", -Math.round(loss));
          shapes.tag(at, 8, text, false);
        }
      }
    }
  }

  /** A wall that is selected with other things, and moves with them. */
  static void wallInGroup(SceneShapes shapes, Item item, Wall wall) {
    shapes.line(shapes.palette.of(Ink.SELECTED), 3.5, wall.from(), wall.to());
    shapes.handles.add(DragHandle.moving(item, wall.middle(), 2 * DragHandle.SNAP_PIXELS, 0));
  }
}

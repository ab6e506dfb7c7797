package org.risplanner.ui.scene.shapes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.scene.shapes.Palette.Ink;

/**
 * The shapes and handles that only a site has: walls, blocked paths, and panels that turn and
 * mount.
 */
public final class SiteSceneBuilder {
  /** How near a wall or a corner must be to snap, in pixels. */
  public static final double SNAP_PIXELS = 11;

  private static final double HANDLE_PIXELS = 52;
  private static final int MOST_DIRECT_MARKS = 12;

  private SiteSceneBuilder() {}

  /** Moves a panel, and mounts it on a wall that comes near, facing the side it came from. */
  static DragHandle mounting(Item item, Vec3 at, double reach, SceneCamera view) {
    Vec3[] room = {at};
    return new DragHandle(
        item,
        at,
        reach,
        0,
        true,
        Texts.get("step.move", Texts.name(item)),
        (plan, to) -> {
          Optional<Wall> wall =
              to.withZ(0).equals(at.withZ(0))
                  ? Optional.empty()
                  : SiteEdits.wallNear(
                      plan.layout().walls(), to, SNAP_PIXELS * view.metresPerPixel(to));
          room[0] = wall.isEmpty() ? to : room[0];
          return plan.withLayout(
              layout ->
                  layout.withSurface(
                      item.index(),
                      old ->
                          wall.map(
                                  near ->
                                      SiteEdits.mounted(plan, old.withPosition(to), near, room[0]))
                              .orElse(old.withPosition(to))));
        });
  }

  /** A line along the normal, which on the selected panel ends in a handle that turns it. */
  static void normal(
      SceneShapes shapes,
      Item item,
      Surface surface,
      boolean selected,
      SceneCamera view,
      Palette palette) {
    Vec3 at = surface.position();
    Mounting mounting = surface.mounting();
    double length = (selected ? HANDLE_PIXELS : HANDLE_PIXELS / 2) * view.metresPerPixel(at);
    Vec3 tip =
        at.plus(
            (selected ? mounting.turned(mounting.azimuthDeg(), 0) : mounting)
                .normal()
                .times(length));
    shapes.rods.add(
        new SceneShapes.Rod(
            at, tip, view.metresPerPixel(at), palette.of(selected ? Ink.SELECTED : Ink.FRAME)));
    if (selected) {
      shapes.knobs.add(new SceneShapes.Knob(tip, palette.of(Ink.SELECTED)));
      shapes.handles.add(
          new DragHandle(
              item,
              tip,
              SNAP_PIXELS,
              0,
              false,
              Texts.get("step.turn", Texts.name(item)),
              (plan, to) ->
                  plan.withLayout(
                      layout ->
                          layout.withSurface(
                              item.index(),
                              old ->
                                  old.withMounting(
                                      mounting.turned(
                                          Math.rint(
                                              Math.toDegrees(
                                                  Math.atan2(to.y() - at.y(), to.x() - at.x()))),
                                          mounting.tiltDeg()))))));
    }
  }

  /** The selected wall's outline, with a handle at each end and one in the middle. */
  static void selectedWall(
      SceneShapes shapes, Item item, Wall wall, SceneCamera view, Palette palette) {
    Color colour = palette.of(Ink.SELECTED);
    shapes.strokes.add(
        new SceneShapes.Stroke(
            List.of(
                wall.from(),
                wall.to(),
                wall.to().withZ(wall.height()),
                wall.from().withZ(wall.height()),
                wall.from()),
            colour,
            2.5,
            false));
    shapes.tags.add(
        new SceneShapes.Tag(
            wall.middle().withZ(wall.height()),
            10,
            Texts.get("wall.tag", Texts.name(item), wall.length()),
            true));
    shapes.knobs.add(new SceneShapes.Knob(wall.middle(), colour));
    shapes.handles.add(DragHandle.moving(item, wall.middle(), SNAP_PIXELS, 0).level());
    for (int i = 0; i < wall.openings().size(); i++) {
      opening(shapes, item, wall, i, colour);
    }
    for (Vec3 end : List.of(wall.from(), wall.to())) {
      Vec3 other = end.equals(wall.from()) ? wall.to() : wall.from();
      shapes.knobs.add(new SceneShapes.Knob(end, colour));
      shapes.handles.add(
          new DragHandle(
              item,
              end,
              SNAP_PIXELS,
              0,
              false,
              Texts.get("step.corner"),
              (plan, to) ->
                  plan.withLayout(
                      layout -> {
                        List<Wall> still =
                            layout.walls().stream()
                                .filter(each -> !each.from().equals(end) && !each.to().equals(end))
                                .toList();
                        return SiteEdits.moveCorner(
                            layout,
                            end,
                            SiteEdits.snapCorner(
                                still, other, to, SNAP_PIXELS * view.metresPerPixel(to)));
                      })));
    }
  }

  /** An opening's outline, with a handle on its top that slides it along its wall. */
  private static void opening(SceneShapes shapes, Item item, Wall wall, int index, Color colour) {
    Opening opening = wall.openings().get(index);
    Vec3 first = wall.pointAt(opening.offset());
    Vec3 last = wall.pointAt(opening.end());
    double top = Math.min(wall.height(), opening.top());
    shapes.strokes.add(
        new SceneShapes.Stroke(
            List.of(
                first.withZ(opening.sill()),
                last.withZ(opening.sill()),
                last.withZ(top),
                first.withZ(top),
                first.withZ(opening.sill())),
            colour,
            1.4,
            false));
    double least = index == 0 ? 0 : wall.openings().get(index - 1).end();
    double most =
        (index == wall.openings().size() - 1
                ? wall.length()
                : wall.openings().get(index + 1).offset())
            - opening.width();
    shapes.knobs.add(new SceneShapes.Knob(first.withZ(top), colour));
    shapes.handles.add(
        new DragHandle(
            item,
            first.withZ(top),
            SNAP_PIXELS,
            0,
            false,
            Texts.get("step.slide"),
            (plan, to) ->
                plan.withLayout(
                    layout ->
                        layout.withWall(
                            item.index(),
                            old ->
                                old.withOpening(
                                    index,
                                    opening.withOffset(
                                        Math.max(
                                            least,
                                            Math.min(
                                                most,
                                                Math.rint(100 * wall.offsetOf(to)) / 100))))))));
  }

  /** The nearest wall that a pixel shows. */
  public static Optional<Item> wallUnder(Point2D pixel, List<Wall> walls, SceneCamera view) {
    IntToDoubleFunction depth =
        i -> {
          Wall wall = walls.get(i);
          Optional<Vec3> foot =
              view.meet(pixel, Vec3.ZERO, new Vec3(0, 0, 1))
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
      SceneShapes shapes,
      Layout layout,
      List<Findings.Blocked> paths,
      @Nullable Item selected,
      SceneCamera view,
      Palette palette) {
    Color colour = palette.of(Ink.BLOCKED);
    for (Findings.Blocked path : paths) {
      boolean chosen = path.from().equals(selected) || path.to().equals(selected);
      boolean direct =
          path.from().equals(Item.BASE_STATION)
              && path.to().kind() == Item.Kind.USER
              && layout.userCount() <= MOST_DIRECT_MARKS;
      boolean feed = path.to().equals(Item.surface(0));
      if (chosen || direct || feed) {
        Vec3 at = path.cut().point();
        Vec3 right = view.right().times(5 * view.metresPerPixel(at));
        Vec3 down = view.down().times(5 * view.metresPerPixel(at));
        shapes.strokes.add(
            new SceneShapes.Stroke(List.of(layout.positionOf(path.from()), at), colour, 1.2, true));
        shapes.strokes.add(
            new SceneShapes.Stroke(
                List.of(at.minus(right).minus(down), at.plus(right).plus(down)),
                colour,
                2.6,
                false));
        shapes.strokes.add(
            new SceneShapes.Stroke(
                List.of(at.minus(right).plus(down), at.plus(right).minus(down)),
                colour,
                2.6,
                false));
        if (chosen && layout.userCount() <= MOST_DIRECT_MARKS) {
          shapes.tags.add(
              new SceneShapes.Tag(
                  at,
                  8,
                  path.cut().lossDb() > 150
                      ? Texts.get("scene.blocked")
                      : Texts.get("unit.wholeDb", -Math.round(path.cut().lossDb())),
                  false));
        }
      }
    }
  }

  /** A wall that is selected with other things, and moves with them. */
  static void wallInGroup(SceneShapes shapes, Item item, Wall wall, Palette palette) {
    shapes.strokes.add(
        new SceneShapes.Stroke(
            List.of(wall.from(), wall.to()), palette.of(Ink.SELECTED), 3.5, false));
    shapes.handles.add(DragHandle.moving(item, wall.middle(), 2 * SNAP_PIXELS, 0));
  }
}

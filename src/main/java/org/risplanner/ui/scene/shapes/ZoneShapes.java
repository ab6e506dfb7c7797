package org.risplanner.ui.scene.shapes;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Zone;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.report.text.ZoneText;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.ZonesModel;

/**
 * The zones' outlines, names and handles. A zone is held only by its name and its knobs, so that a
 * drag over its floor still moves the camera.
 */
public final class ZoneShapes {
  private static final double NAME_PIXELS = 22;

  /** A side that is shorter on screen has no knob for a new corner. */
  private static final double LEAST_SIDE_PIXELS = 60;

  private ZoneShapes() {}

  public static void add(
      SceneShapes shapes, Plan plan, List<Item> selected, ZonesModel.@Nullable Checked checked) {
    List<Zone> zones = plan.layout().zones();
    for (int z = 0; z < zones.size(); z++) {
      Item item = Item.zone(z);
      outline(
          shapes,
          item,
          zones.get(z),
          selected.contains(item),
          checked == null ? null : checked.zone(z).orElse(null));
      if (selected.equals(List.of(item))) {
        knobs(shapes, item, zones.get(z));
      }
    }
  }

  private static void outline(
      SceneShapes shapes, Item item, Zone zone, boolean selected, @Nullable ZoneResult result) {
    Palette.Ink ink =
        zone.excluded()
            ? Palette.Ink.AXIS
            : result == null
                ? Palette.Ink.FRAME
                : result.passes() ? Palette.Ink.USER : Palette.Ink.NO_SERVICE;
    Color colour = shapes.palette.of(selected ? Palette.Ink.SELECTED : ink);
    List<Vec3> ring = new ArrayList<>(zone.outline());
    ring.add(ring.get(0));
    // The pale edge keeps it clear of any map's colours.
    shapes.line(shapes.palette.of(Palette.Ink.PAPER, 0.85), 4.5, ring);
    shapes.strokes.add(new SceneShapes.Stroke(ring, colour, 2, zone.excluded()));
    Vec3 at = namePlace(zone);
    String outcome =
        zone.excluded()
            ? Texts.get("zone.isExcluded")
            : result == null ? "" : ZoneText.outcome(result);
    shapes.tag(at, -8, outcome.isEmpty() ? zone.name() : zone.name() + ": " + outcome, selected);
    Vec3 to = zone.middle().minus(at);
    shapes.handles.add(
        DragHandle.moving(item, at, NAME_PIXELS, 0)
            .doing(
                (plan, held) ->
                    plan.withLayout(layout -> Edits.move(layout, item, held.plus(to).rounded(9)))));
  }

  /** Its middle, or if that is outside it the middle of its longest side. */
  private static Vec3 namePlace(Zone zone) {
    List<Vec3> corners = zone.outline();
    IntFunction<Vec3> next = i -> corners.get((i + 1) % corners.size());
    return holds(zone, zone.middle())
        ? zone.middle().withZ(0)
        : IntStream.range(0, corners.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> corners.get(i).distanceTo(next.apply(i))))
            .map(i -> corners.get(i).times(0.6).plus(next.apply(i).times(0.4)))
            .orElseThrow();
  }

  /** One on each corner, and one on each side that makes a new corner, unless the name is there. */
  private static void knobs(SceneShapes shapes, Item item, Zone zone) {
    List<Vec3> corners = zone.outline();
    Point2D name = shapes.view.project(namePlace(zone));
    Color colour = shapes.palette.of(Palette.Ink.SELECTED);
    for (int i = 0; i < corners.size(); i++) {
      Vec3 corner = corners.get(i);
      Vec3 next = corners.get((i + 1) % corners.size());
      shapes.knob(cornerHandle(shapes.view, item, corners, i), colour);
      if (shapes.view.project(corner).distance(shapes.view.project(next)) > LEAST_SIDE_PIXELS
          && shapes.view.project(corner.plus(next).times(0.5)).distance(name) > NAME_PIXELS) {
        List<Vec3> more = new ArrayList<>(corners);
        more.add(i + 1, corner.plus(next).times(0.5));
        shapes.dots.add(new SceneShapes.Dot(more.get(i + 1), colour));
        shapes.handles.add(cornerHandle(shapes.view, item, more, i + 1));
      }
    }
  }

  /** A corner that is dropped on its neighbour is removed. */
  private static DragHandle cornerHandle(
      SceneCamera view, Item item, List<Vec3> corners, int index) {
    int count = corners.size();
    BiFunction<Plan, Vec3, Plan> move =
        (plan, to) -> {
          double reach = view.snapDistance(to);
          List<Vec3> moved = new ArrayList<>(corners);
          moved.set(index, SiteEdits.snapCorner(plan.activeWalls(), null, to, reach));
          if (count > 3
              && IntStream.of(1, count - 1)
                  .anyMatch(
                      step -> corners.get((index + step) % count).distanceTo(to) < reach / 2)) {
            moved.remove(index);
          }
          return PlanPart.zone(item.index()).change(plan, zone -> zone.withOutline(moved));
        };
    return DragHandle.knob(item, corners.get(index), "step.corner", move);
  }

  /** The smallest zone that a point of the floor is in. */
  public static Optional<Item> at(Vec3 point, List<Zone> zones) {
    return IntStream.range(0, zones.size())
        .filter(z -> holds(zones.get(z), point))
        .boxed()
        .min(Comparator.comparingDouble(z -> Region.around(zones.get(z).outline()).size().length()))
        .map(Item::zone);
  }

  private static boolean holds(Zone zone, Vec3 point) {
    Path2D shape = new Path2D.Double();
    shape.moveTo(zone.outline().get(0).x(), zone.outline().get(0).y());
    zone.outline().forEach(corner -> shape.lineTo(corner.x(), corner.y()));
    return shape.contains(point.x(), point.y());
  }
}

package org.risplanner.ui.model.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;
import org.risplanner.ui.model.common.Texts;

/** Puts new things over a point of the floor, and selects them. */
public final class ItemPlacing {
  /** What can be placed, in the menus' order. */
  public static final List<Item.Kind> KINDS =
      List.of(Item.Kind.USER, Item.Kind.CLUSTER, Item.Kind.SURFACE, Item.Kind.BASE_STATION);

  private final PlanEditor editor;

  public ItemPlacing(PlanEditor editor) {
    this.editor = editor;
  }

  /**
   * A surface goes flat on a wall that is within {@code reach} metres. A wall is drawn, and cannot
   * be placed.
   */
  public void place(Item.Kind kind, Vec3 point, double reach) {
    Layout layout = editor.plan().layout();
    Item item =
        switch (kind) {
          case USER -> Item.user(layout.users().size());
          case CLUSTER -> Item.cluster(layout.clusters().size());
          case SURFACE -> Item.surface(bestIndex(layout, point));
          default -> Item.baseStation(layout.baseStations().size());
        };
    if (editor.edit(
        Texts.get(
            "step.place",
            kind == Item.Kind.BASE_STATION
                ? Texts.get("item.baseStation.number", item.index() + 1)
                : Texts.name(item)),
        plan ->
            kind == Item.Kind.SURFACE
                ? withSurface(plan, item.index(), point, reach)
                : plan.withLayout(old -> with(old, item, point)))) {
      editor.select(List.of(item));
    }
  }

  /** Moves something that is there already, at its height. */
  public void move(Item item, Vec3 point) {
    Layout layout = editor.plan().layout();
    Vec3 to = point.withZ(layout.positionOf(item).z());
    if (editor.editLayout(
        Texts.get("step.move", Texts.name(layout, item)), old -> Edits.move(old, item, to))) {
      editor.select(List.of(item));
    }
  }

  private static Layout with(Layout layout, Item item, Vec3 point) {
    Layout grown =
        switch (item.kind()) {
          case USER -> Edits.addUser(layout);
          case CLUSTER -> Edits.addCluster(layout);
          default -> Edits.addBaseStation(layout);
        };
    return Edits.move(grown, item, point.withZ(grown.positionOf(item).z()));
  }

  /**
   * The place in the order that lengthens the way from the nearest base station to the users least.
   */
  private static int bestIndex(Layout layout, Vec3 point) {
    List<Vec3> stops = new ArrayList<>(List.of(BaseStations.nearest(layout, point).position()));
    layout.surfaces().forEach(surface -> stops.add(surface.position()));
    stops.add(layout.usersCentre());
    return IntStream.range(0, stops.size() - 1)
        .boxed()
        .min(
            Comparator.comparingDouble(
                i ->
                    stops.get(i).distanceTo(point)
                        + point.distanceTo(stops.get(i + 1))
                        - stops.get(i).distanceTo(stops.get(i + 1))))
        .orElseThrow();
  }

  private static Plan withSurface(Plan plan, int index, Vec3 point, double reach) {
    List<Surface> surfaces = new ArrayList<>(plan.layout().surfaces());
    Surface like =
        SiteEdits.setSurfaceCount(plan, surfaces.size() + 1, false)
            .layout()
            .surfaces()
            .get(Allocation.nextIndex(plan.layout()));
    Surface added = like.withPosition(point.withZ(like.position().z()));
    Optional<Wall> wall = SiteEdits.wallNear(plan.activeWalls(), added.position(), reach);
    surfaces.add(
        index, wall.map(near -> SiteEdits.mounted(plan, added, near, point)).orElse(added));
    Plan grown =
        plan.withLayout(
            layout -> layout.withSurfaces(surfaces).keepingIds(layout, Item.surface(index)));
    return wall.isPresent() || !plan.model().hasWalls()
        ? grown
        : grown.withLayout(layout -> SiteEdits.aim(layout, index));
  }
}

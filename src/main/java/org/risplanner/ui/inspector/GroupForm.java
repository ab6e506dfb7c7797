package org.risplanner.ui.inspector;

import java.util.List;
import java.util.function.Function;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Wall;
import org.risplanner.plan.field.ClusterFields;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.plan.field.SurfaceFields;
import org.risplanner.plan.field.UserFields;
import org.risplanner.plan.field.WallFields;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Texts;

/**
 * Fills a form with what several selected things have in common. A row shows the first one's value,
 * and sets them all.
 */
final class GroupForm {
  private GroupForm() {}

  static void fill(Form form, List<Item> items) {
    form.wide(Nodes.paragraph(Texts.get("selection.several", items.size()), "hint"));
    if (items.stream().noneMatch(item -> item.kind() == Item.Kind.WALL)) {
      PlanPart<Vec3> position =
          parts(
              items,
              item ->
                  PlanPart.LAYOUT.inner(
                      layout -> layout.positionOf(item),
                      (layout, to) -> Edits.move(layout, item, to)));
      form.number(
          "selection-height",
          Nodes.label("selection.height"),
          Limits.COORDINATE,
          Form.Value.of(position, Vec3::z, Vec3::withZ));
    }
    if (items.stream().map(Item::kind).distinct().count() > 1) {
      return;
    }
    switch (items.get(0).kind()) {
      case USER ->
          new FieldRows<>(form, "selection", parts(items, item -> PlanPart.user(item.index())))
              .addRest(UserFields.ALL);
      case CLUSTER ->
          new FieldRows<>(form, "selection", parts(items, item -> PlanPart.cluster(item.index())))
              .addRest(ClusterFields.ALL);
      case SURFACE ->
          new FieldRows<>(form, "selection", parts(items, item -> PlanPart.surface(item.index())))
              .addRest(SurfaceFields.ALL);
      default -> walls(form, parts(items, item -> PlanPart.wall(item.index())));
    }
  }

  private static void walls(Form form, PlanPart<Wall> walls) {
    MaterialRows.add(form, "wall", false, walls.inner(Wall::radioMaterial, Wall::withMaterial));
    FieldRows<Wall> rows = new FieldRows<>(form, "wall", walls);
    rows.skip(WallFields.LOSS);
    rows.addRest(WallFields.ALL);
    form.toggle(
        "wall.mountable",
        plan -> walls.of(plan).mountable(),
        (plan, takes) -> walls.change(plan, old -> old.withMountable(takes)));
  }

  private static <T> PlanPart<T> parts(List<Item> items, Function<Item, PlanPart<T>> part) {
    return PlanPart.together(items.stream().map(part).toList());
  }
}

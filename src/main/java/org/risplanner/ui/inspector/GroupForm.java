package org.risplanner.ui.inspector;

import java.util.List;
import java.util.function.Function;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Wall;
import org.risplanner.plan.field.ClusterFields;
import org.risplanner.plan.field.NumericField;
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
    if (items.stream().noneMatch(item -> item.kind() == Item.Kind.WALL)
        && !items.stream().allMatch(item -> item.kind() == Item.Kind.ZONE)) {
      PlanPart<Double> height = parts(items, Parts::position).inner(Vec3::z, Vec3::withZ);
      form.number("selection.height", Limits.COORDINATE, height);
    }
    if (items.stream().map(Item::kind).distinct().count() > 1) {
      return;
    }
    List<Integer> indices = items.stream().map(Item::index).toList();
    switch (items.get(0).kind()) {
      case BASE_STATION -> BaseStationRows.selected(form, indices);
      case USER -> rows(form, parts(indices, PlanPart::user), UserFields.ALL);
      case CLUSTER -> rows(form, parts(indices, PlanPart::cluster), ClusterFields.ALL);
      case SURFACE -> rows(form, parts(indices, PlanPart::surface), SurfaceFields.ALL);
      case ZONE -> {
        ZoneRows.requirement(form, parts(indices, PlanPart::zone));
        ZoneRows.users(form, parts(indices, PlanPart::zone));
      }
      case WALL -> walls(form, parts(indices, PlanPart::wall));
    }
  }

  private static <T> void rows(Form form, PlanPart<T> part, List<NumericField<T>> fields) {
    new FieldRows<>(form, "selection", part).addRest(fields);
  }

  private static void walls(Form form, PlanPart<Wall> walls) {
    MaterialRows.add(form, "wall", false, walls.inner(Wall::radioMaterial, Wall::withMaterial));
    FieldRows<Wall> rows = new FieldRows<>(form, "wall", walls);
    rows.skip(WallFields.LOSS);
    rows.addRest(WallFields.ALL);
    rows.addToggle("wall.mountable", Wall::mountable, Wall::withMountable);
  }

  private static <K, T> PlanPart<T> parts(List<K> items, Function<K, PlanPart<T>> part) {
    return PlanPart.together(items.stream().map(part).toList());
  }
}

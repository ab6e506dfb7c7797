package org.risplanner.ui.inspector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.ui.controls.DropDown;
import org.risplanner.ui.controls.MaterialCell;
import org.risplanner.ui.model.common.Texts;

/**
 * The rows for a material: its name, and the two numbers that make it the user's own when edited.
 */
final class MaterialRows {
  private MaterialRows() {}

  /** Each row's id begins with {@code owner}. Soil is offered only where it can lie. */
  static List<Node> add(Form form, String owner, boolean soil, PlanPart<RadioMaterial> material) {
    List<String> keys =
        Stream.concat(
                RadioMaterial.table().stream()
                    .filter(each -> soil || !each.isGround())
                    .map(RadioMaterial::key),
                Stream.of(RadioMaterial.CUSTOM))
            .toList();
    ToDoubleFunction<Plan> permittivity =
        plan -> rounded(inUse(plan, material).permittivity(plan.radio().frequencyHz()));
    ToDoubleFunction<Plan> conductivity =
        plan -> rounded(inUse(plan, material).conductivity(plan.radio().frequencyHz()));
    DropDown<String> picker =
        form.choice(
            owner + ".material",
            keys,
            key -> Texts.get("wall.material." + key),
            plan -> material.of(plan).key(),
            (plan, key) ->
                material.change(
                    plan,
                    old ->
                        key.equals(RadioMaterial.CUSTOM)
                            ? RadioMaterial.custom(
                                permittivity.applyAsDouble(plan), conductivity.applyAsDouble(plan))
                            : RadioMaterial.named(key)));
    MaterialCell.install(picker, form::plan);
    return List.of(
        picker,
        form.number(
            owner + ".permittivity",
            Limits.PERMITTIVITY,
            permittivity,
            (plan, value) ->
                material.change(
                    plan, old -> RadioMaterial.custom(value, conductivity.applyAsDouble(plan)))),
        form.number(
            owner + ".conductivity",
            Limits.CONDUCTIVITY,
            conductivity,
            (plan, value) ->
                material.change(
                    plan, old -> RadioMaterial.custom(permittivity.applyAsDouble(plan), value))));
  }

  private static RadioMaterial inUse(Plan plan, PlanPart<RadioMaterial> material) {
    return material.of(plan).under(plan.model());
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue();
  }
}

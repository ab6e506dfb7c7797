package org.risplanner.ui.inspector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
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
    List<String> keys = new ArrayList<>(MaterialCell.keys(soil));
    keys.add(RadioMaterial.CUSTOM);
    Function<Plan, Double> permittivity =
        plan -> rounded(inUse(plan, material).permittivity(plan.radio().frequencyHz()));
    Function<Plan, Double> conductivity =
        plan -> rounded(inUse(plan, material).conductivity(plan.radio().frequencyHz()));
    Function<Plan, RadioMaterial> own =
        plan -> RadioMaterial.custom(permittivity.apply(plan), conductivity.apply(plan));
    PlanPart<String> name =
        part(
            material,
            plan -> material.of(plan).key(),
            (plan, key) ->
                key.equals(RadioMaterial.CUSTOM) ? own.apply(plan) : RadioMaterial.named(key));
    DropDown<String> picker =
        form.choice(owner + ".material", keys, key -> Texts.get("wall.material." + key), name);
    MaterialCell.install(picker, form::plan);
    PlanPart<Double> epsilon =
        part(
            material,
            permittivity,
            (plan, value) -> RadioMaterial.custom(value, conductivity.apply(plan)));
    PlanPart<Double> sigma =
        part(
            material,
            conductivity,
            (plan, value) -> RadioMaterial.custom(permittivity.apply(plan), value));
    return List.of(
        picker,
        form.number(owner + ".permittivity", Limits.PERMITTIVITY, epsilon),
        form.number(owner + ".conductivity", Limits.CONDUCTIVITY, sigma));
  }

  /** A value that, once it is set, gives another material. */
  private static <T> PlanPart<T> part(
      PlanPart<RadioMaterial> material,
      Function<Plan, T> read,
      BiFunction<Plan, T, RadioMaterial> make) {
    return Parts.PLAN.inner(
        read, (plan, value) -> material.change(plan, old -> make.apply(plan, value)));
  }

  private static RadioMaterial inUse(Plan plan, PlanPart<RadioMaterial> material) {
    return material.of(plan).under(plan.model());
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue();
  }
}

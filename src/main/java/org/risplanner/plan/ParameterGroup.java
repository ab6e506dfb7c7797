package org.risplanner.plan;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.risplanner.math.Vec3;
import org.risplanner.plan.field.NumericField;
import org.risplanner.plan.field.PlanPart;

/** The sweep parameters of one record inside a plan. What is added goes into {@code all}. */
record ParameterGroup<T>(List<Parameter> all, String prefix, String owner, PlanPart<T> part) {
  ParameterGroup<T> add(
      String name,
      String label,
      Range range,
      ToDoubleFunction<T> get,
      BiFunction<T, Double, T> with) {
    all.add(
        new Parameter(
            prefix + name,
            owner.isEmpty()
                ? label
                : owner + ": " + Character.toLowerCase(label.charAt(0)) + label.substring(1),
            range,
            plan -> get.applyAsDouble(part.of(plan)),
            (plan, value) -> part.change(plan, old -> with.apply(old, value))));
    return this;
  }

  ParameterGroup<T> addAll(List<NumericField<T>> fields) {
    for (NumericField<T> field : fields) {
      if (!field.is(NumericField.Trait.NOT_SWEPT)) {
        add(field.key(), field.label(), field.editableRange(), field.getter(), field.setter());
      }
    }
    return this;
  }

  ParameterGroup<T> addPosition(Function<T, Vec3> get, BiFunction<T, Vec3, T> with) {
    new ParameterGroup<>(all, prefix, owner, part.inner(get, with))
        .add("x", "x", Limits.COORDINATE, Vec3::x, (old, x) -> new Vec3(x, old.y(), old.z()))
        .add("y", "y", Limits.COORDINATE, Vec3::y, (old, y) -> new Vec3(old.x(), y, old.z()))
        .add("z", "z", Limits.COORDINATE, Vec3::z, Vec3::withZ);
    return this;
  }
}

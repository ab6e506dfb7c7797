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
    fields.stream()
        .filter(field -> !field.is(NumericField.Trait.NOT_SWEPT))
        .forEach(
            field ->
                add(
                    field.key(),
                    field.label(),
                    field.editableRange(),
                    field.getter(),
                    field.setter()));
    return this;
  }

  ParameterGroup<T> addPosition(Function<T, Vec3> get, BiFunction<T, Vec3, T> with) {
    add(
        "x",
        "x",
        Limits.COORDINATE,
        old -> get.apply(old).x(),
        (old, x) -> with.apply(old, new Vec3(x, get.apply(old).y(), get.apply(old).z())));
    add(
        "y",
        "y",
        Limits.COORDINATE,
        old -> get.apply(old).y(),
        (old, y) -> with.apply(old, new Vec3(get.apply(old).x(), y, get.apply(old).z())));
    return add(
        "z",
        "z",
        Limits.COORDINATE,
        old -> get.apply(old).z(),
        (old, z) -> with.apply(old, get.apply(old).withZ(z)));
  }
}

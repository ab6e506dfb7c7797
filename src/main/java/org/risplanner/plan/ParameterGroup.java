package org.risplanner.plan;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.risplanner.math.Vec3;

/** The parameters of one record inside a plan. */
final class ParameterGroup<T> {
  private final List<Parameter> all;
  private final String prefix;
  private final String owner;
  private final Function<Plan, T> read;
  private final BiFunction<Plan, UnaryOperator<T>, Plan> write;

  /** What is added goes into {@code all}. */
  ParameterGroup(
      List<Parameter> all,
      String prefix,
      String owner,
      Function<Plan, T> read,
      BiFunction<Plan, UnaryOperator<T>, Plan> write) {
    this.all = all;
    this.prefix = prefix;
    this.owner = owner;
    this.read = read;
    this.write = write;
  }

  void add(
      String name,
      String label,
      Range range,
      ToDoubleFunction<T> get,
      BiFunction<T, Double, T> with) {
    all.add(
        new Parameter(
            prefix + name,
            owner + label,
            range,
            plan -> get.applyAsDouble(read.apply(plan)),
            (plan, value) -> write.apply(plan, old -> with.apply(old, value))));
  }

  void place(Function<T, Vec3> get, BiFunction<T, Vec3, T> with) {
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
    add(
        "z",
        "z",
        Limits.COORDINATE,
        old -> get.apply(old).z(),
        (old, z) -> with.apply(old, get.apply(old).withZ(z)));
  }
}

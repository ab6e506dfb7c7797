package org.risplanner.ui.inspector;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.plan.field.PlanPart;

/** Parts of a plan that are not simply one record's component. */
final class Parts {
  /** The whole plan, for a value that is read from several records or written to several. */
  static final PlanPart<Plan> PLAN =
      new PlanPart<>(plan -> plan, (plan, change) -> change.apply(plan));

  private Parts() {}

  /** A value that is written to its owner, but read as the one in force, which may be a default. */
  static <T, U> PlanPart<U> inForce(
      PlanPart<T> owner, Function<Plan, U> read, BiFunction<T, U, T> with) {
    return PLAN.inner(read, (plan, value) -> owner.change(plan, old -> with.apply(old, value)));
  }

  /** A count, as the number that a slider or a box holds. */
  static <T> PlanPart<Double> count(
      PlanPart<T> owner, ToIntFunction<T> get, BiFunction<T, Integer, T> with) {
    return owner.inner(
        old -> (double) get.applyAsInt(old), (old, count) -> with.apply(old, count.intValue()));
  }

  static PlanPart<Vec3> position(Item item) {
    return PlanPart.LAYOUT.inner(
        layout -> layout.positionOf(item), (layout, to) -> Edits.move(layout, item, to));
  }
}

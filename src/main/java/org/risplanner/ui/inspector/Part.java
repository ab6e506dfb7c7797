package org.risplanner.ui.inspector;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Range;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.ui.model.common.Texts;

/** Reads and replaces one record inside a plan. */
record Part<T>(Function<Plan, T> read, BiFunction<Plan, UnaryOperator<T>, Plan> write) {
  static final Part<Radio> RADIO = new Part<>(Plan::radio, Plan::withRadio);
  static final Part<SolverSettings> SOLVER = new Part<>(Plan::solver, Plan::withSolver);
  static final Part<BaseStation> BASE_STATION =
      new Part<>(plan -> plan.layout().baseStation(), Plan::withBaseStation);

  static Part<Surface> surface(int index) {
    return new Part<>(
        plan -> plan.layout().surfaces().get(index),
        (plan, change) -> plan.withLayout(layout -> layout.withSurface(index, change)));
  }

  static Part<Cluster> cluster(int index) {
    return new Part<>(
        plan -> plan.layout().clusters().get(index),
        (plan, change) -> plan.withLayout(layout -> layout.withCluster(index, change)));
  }

  static Part<User> user(int index) {
    return new Part<>(
        plan -> plan.layout().users().get(index),
        (plan, change) -> plan.withLayout(layout -> layout.withUser(index, change)));
  }

  Plan change(Plan plan, UnaryOperator<T> change) {
    return write.apply(plan, change);
  }

  Form.Value value(ToDoubleFunction<T> get, BiFunction<T, Double, T> with) {
    return new Form.Value(
        plan -> get.applyAsDouble(read.apply(plan)),
        (plan, number) -> change(plan, old -> with.apply(old, number)));
  }

  /** Adds a row for one of the record's numbers. */
  Node number(
      Form form, String key, Range range, ToDoubleFunction<T> get, BiFunction<T, Double, T> with) {
    Form.Value value = value(get, with);
    return form.number(key, range, value.read(), value.write());
  }

  /**
   * Adds a row for one of the record's choices. Each is named by the key, a dot and its own key.
   */
  <C extends Keyed> Node choice(
      Form form, String key, C[] choices, Function<T, C> get, BiFunction<T, C, T> with) {
    return form.choice(
        key,
        List.of(choices),
        choice -> Texts.get(key + "." + choice.key()),
        read.andThen(get),
        (plan, choice) -> change(plan, old -> with.apply(old, choice)));
  }

  /** A record inside this one. */
  <U> Part<U> inner(Function<T, U> get, BiFunction<T, U, T> with) {
    return new Part<>(
        read.andThen(get),
        (plan, change) -> change(plan, old -> with.apply(old, change.apply(get.apply(old)))));
  }
}

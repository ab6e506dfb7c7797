package org.risplanner.ui.inspector;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.field.NumericField;
import org.risplanner.plan.field.NumericField.Trait;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Texts;

/**
 * Adds the rows for one record of the plan to a form. A row's id is the prefix and the field's key.
 */
final class FieldRows<T> {
  private final Form form;
  private final String prefix;
  private final PlanPart<T> part;
  private final Set<NumericField<T>> placed = new HashSet<>();

  FieldRows(Form form, String prefix, PlanPart<T> part) {
    this.form = form;
    this.prefix = prefix;
    this.part = part;
  }

  Node add(NumericField<T> field) {
    return add(field, plan -> field.get(part.of(plan)));
  }

  /** For a field whose row shows the value in force, where the plan gives none. */
  Node add(NumericField<T> field, ToDoubleFunction<Plan> shown) {
    double size = field.displayUnit().size();
    Range range = field.editableRange();
    Node row =
        form.number(
            id(field),
            label(field),
            new Range(
                range.min() / size, range.max() / size, field.displayUnit().name(), range.whole()),
            new Form.Value(
                plan -> shown.applyAsDouble(plan) / size,
                (plan, value) ->
                    part.change(
                        plan,
                        old -> field.set(old, size > 1 ? Math.rint(value * size) : value * size))));
    if (field.is(Trait.NOT_IN_ARTICLE_MODEL)) {
      form.showWhen(plan -> plan.model().hasWalls(), List.of(row));
    }
    return row;
  }

  void addSlider(NumericField<T> field, SliderScale scale) {
    form.slider(id(field), label(field), field.range(), plan -> scale, value(field));
  }

  /** A row for every field that has not been placed yet, so that a new field needs no line here. */
  List<Node> addRest(List<NumericField<T>> fields) {
    return fields.stream().filter(field -> !placed.contains(field)).map(this::add).toList();
  }

  /** For a field that another control edits. */
  void skip(NumericField<T> field) {
    placed.add(field);
  }

  Form.Value value(NumericField<T> field) {
    skip(field);
    return Form.Value.of(part, field.getter(), field.setter());
  }

  Label label(NumericField<T> field) {
    skip(field);
    Label label = new Label(field.label());
    Nodes.explain(
        label, field.help() + (field.is(Trait.ZERO_IS_UNSET) ? " Enter 0 to give none." : ""));
    return label;
  }

  /** Each choice is named by the text key, a dot and its own key. */
  <C extends Keyed> Node addChoice(
      String key, C[] choices, Function<T, C> get, BiFunction<T, C, T> with) {
    return form.choice(
        key,
        List.of(choices),
        choice -> Texts.get(key + "." + choice.key()),
        part.read().andThen(get),
        (plan, choice) -> part.change(plan, old -> with.apply(old, choice)));
  }

  private String id(NumericField<T> field) {
    return prefix + "-" + field.key();
  }
}

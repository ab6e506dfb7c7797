package org.risplanner.ui.inspector;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.field.NumericField;
import org.risplanner.plan.field.NumericField.Trait;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.controls.SliderScale;
import org.risplanner.ui.model.common.NumberFormats;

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
    return add(field, label(field), shown);
  }

  private Node add(NumericField<T> field, Label label, ToDoubleFunction<Plan> shown) {
    skip(field);
    double size = field.displayUnit().size();
    Range range = field.editableRange();
    Range scaled =
        new Range(
            range.min() / size, range.max() / size, field.displayUnit().name(), range.whole());
    PlanPart<Double> value =
        Parts.inForce(
            part,
            plan -> shown.applyAsDouble(plan) / size,
            (old, typed) -> field.set(old, size > 1 ? Math.rint(typed * size) : typed * size));
    Node row = form.number(id(field), label, scaled, value);
    if (field.is(Trait.NOT_IN_ARTICLE_MODEL)) {
      form.showWhen(plan -> plan.model().hasWalls(), List.of(row));
    }
    return row;
  }

  /**
   * For a field that may be left empty. Its box then shows the value in force, greyed, and a note
   * may follow its unit.
   */
  void addOptional(
      NumericField<T> field, ToDoubleFunction<Plan> inForce, Function<Plan, String> note) {
    Label label = new Label(field.label());
    Nodes.explain(label, field.help() + " Leave it empty to give none.");
    HBox row = (HBox) add(field, label, plan -> field.get(part.of(plan)));
    NumberField box = (NumberField) row.getChildren().get(0);
    box.emptyAtZero();
    Label beside = Nodes.output(id(field) + "-note", "unit");
    beside.setMinWidth(Label.USE_PREF_SIZE);
    row.getChildren().add(beside);
    form.watch(
        plan -> {
          box.setPromptText(
              NumberFormats.show(inForce.applyAsDouble(plan) / field.displayUnit().size()));
          beside.setText(note.apply(plan));
        });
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

  PlanPart<Double> value(NumericField<T> field) {
    skip(field);
    return part.inner(field::get, field::set);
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
    return form.choice(key, choices, part.inner(get, with));
  }

  Node addToggle(String key, Function<T, Boolean> get, BiFunction<T, Boolean, T> with) {
    return form.toggle(key, part.inner(get, with));
  }

  private String id(NumericField<T> field) {
    return prefix + "-" + field.key();
  }
}

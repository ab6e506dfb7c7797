package org.risplanner.ui.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.ui.controls.DropDown;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** Rows of controls that show values of the plan and edit them. A row's text key is its id. */
final class Form extends GridPane {
  /** Reads and writes one number of a plan. */
  record Value(ToDoubleFunction<Plan> read, BiFunction<Plan, Double, Plan> write) {
    static <T> Value of(PlanPart<T> part, ToDoubleFunction<T> get, BiFunction<T, Double, T> with) {
      return new Value(
          plan -> get.applyAsDouble(part.of(plan)),
          (plan, number) -> part.change(plan, old -> with.apply(old, number)));
    }
  }

  private final PlanEditor editor;
  private final List<Consumer<Plan>> readers = new ArrayList<>();

  /** Counts clearings, so that a control which loses focus as it is removed commits nothing. */
  private int generation;

  Form(PlanEditor editor) {
    this.editor = editor;
    getStyleClass().add("form");
    ColumnConstraints names = new ColumnConstraints();
    names.setMinWidth(USE_PREF_SIZE);
    ColumnConstraints controls = new ColumnConstraints();
    controls.setHgrow(Priority.ALWAYS);
    getColumnConstraints().addAll(names, controls);
  }

  /** Shows the editor's plan in every control. */
  void refresh() {
    readers.forEach(reader -> reader.accept(editor.plan()));
  }

  Plan plan() {
    return editor.plan();
  }

  /** Runs at every refresh. */
  void watch(Consumer<Plan> reader) {
    readers.add(reader);
  }

  void clear() {
    generation++;
    readers.clear();
    // A binding would keep its button alive for as long as the editor.
    lookupAll(".button").forEach(button -> button.disableProperty().unbind());
    getChildren().clear();
  }

  Node number(
      String key, Range range, ToDoubleFunction<Plan> read, BiFunction<Plan, Double, Plan> write) {
    return number(Nodes.id(key), Nodes.label(key), range, new Value(read, write));
  }

  Node number(String id, Label label, Range range, Value value) {
    return addRow(label, Nodes.row(field(id, label.getText(), range, value), unit(range)));
  }

  /** Several numbers with one unit in one row, told apart by {@code parts}. */
  Node numbers(String key, Range range, List<String> parts, IntFunction<Value> values) {
    HBox row = Nodes.styled(Nodes.row(), "several");
    for (int i = 0; i < parts.size(); i++) {
      row.getChildren()
          .add(
              field(
                  Nodes.id(key) + "-" + parts.get(i),
                  Texts.get(key).replaceAll(" \\S*[,×].*", "") + " " + parts.get(i),
                  range,
                  values.apply(i)));
    }
    row.getChildren().add(unit(range));
    return addRow(Nodes.label(key), row);
  }

  /** A row for x, y and z. */
  Node point(String key, Function<Plan, Vec3> read, BiFunction<Plan, Vec3, Plan> write) {
    Function<Plan, double[]> parts =
        read.andThen(point -> new double[] {point.x(), point.y(), point.z()});
    return numbers(
        key,
        Limits.COORDINATE,
        List.of("x", "y", "z"),
        axis ->
            new Value(
                plan -> parts.apply(plan)[axis],
                (plan, value) -> {
                  double[] xyz = parts.apply(plan);
                  xyz[axis] = value;
                  return write.apply(plan, new Vec3(xyz[0], xyz[1], xyz[2]));
                }));
  }

  /** A slider over the usual values, and a box for any value in the range. */
  Node slider(String id, Label label, Range range, Function<Plan, SliderScale> scale, Value value) {
    PlanSlider slider = new PlanSlider(editor, label.getText(), scale, value);
    slider.setId(id + "-slider");
    HBox.setHgrow(slider, Priority.ALWAYS);
    watch(slider::show);
    HBox row = Nodes.styled(Nodes.row(slider, field(id, label.getText(), range, value)), "sliding");
    if (!range.unit().isEmpty()) {
      row.getChildren().add(unit(range));
    }
    return addRow(label, row);
  }

  <T> DropDown<T> choice(
      String key,
      List<T> choices,
      Function<T, String> names,
      Function<Plan, T> read,
      BiFunction<Plan, T, Plan> write) {
    return choice(Nodes.id(key), Nodes.label(key), choices, names, read, write);
  }

  <T> DropDown<T> choice(
      String id,
      Label label,
      List<T> choices,
      Function<T, String> names,
      Function<Plan, T> read,
      BiFunction<Plan, T, Plan> write) {
    DropDown<T> box =
        new DropDown<>(
            id,
            choices,
            names,
            chosen -> {
              if (!editor.edit(step(label.getText()), plan -> write.apply(plan, chosen))) {
                Platform.runLater(this::refresh);
              }
            });
    box.setPrefWidth(0);
    watch(plan -> box.showValue(read.apply(plan)));
    addRow(label, box);
    return box;
  }

  Node toggle(String key, Predicate<Plan> read, BiFunction<Plan, Boolean, Plan> write) {
    CheckBox box = new CheckBox();
    box.setId(Nodes.id(key));
    watch(plan -> box.setSelected(read.test(plan)));
    box.setOnAction(
        event -> {
          editor.edit(step(Texts.get(key)), plan -> write.apply(plan, box.isSelected()));
          refresh();
        });
    return addRow(Nodes.label(key), box);
  }

  void text(
      String key,
      TextInputControl field,
      Function<Plan, String> read,
      BiFunction<Plan, String, Plan> write) {
    field.setId(Nodes.id(key));
    field.setPrefWidth(0);
    int born = generation;
    AtomicReference<String> shown = new AtomicReference<>("");
    watch(
        plan -> {
          field.setText(read.apply(plan));
          shown.set(field.getText());
        });
    Runnable commit =
        () -> {
          if (born == generation && !field.getText().equals(shown.get())) {
            editor.edit(step(Texts.get(key)), plan -> write.apply(plan, field.getText()));
          }
        };
    field.addEventHandler(ActionEvent.ACTION, event -> commit.run());
    field.focusedProperty().subscribe((before, focused) -> commit.run());
    addRow(Nodes.label(key), field);
  }

  void buttons(String key, UserAction... actions) {
    addRow(
        Nodes.label(key),
        Nodes.row(Arrays.stream(actions).map(UserAction::button).toArray(Node[]::new)));
  }

  /** Hides the rows of these controls while they mean nothing. */
  void showWhen(Predicate<Plan> wanted, List<Node> controls) {
    List<Integer> rows = controls.stream().map(GridPane::getRowIndex).toList();
    List<Node> nodes =
        getChildren().stream().filter(child -> rows.contains(getRowIndex(child))).toList();
    watch(plan -> nodes.forEach(node -> Nodes.show(node, wanted.test(plan))));
  }

  /** A node across both columns. */
  void wide(Node node) {
    add(node, 0, getRowCount(), 2, 1);
  }

  /** The name of the undo step that changes a field. */
  static String step(String field) {
    return Texts.get("step.change", field);
  }

  private Node addRow(Label label, Node control) {
    label.setLabelFor(control);
    addRow(getRowCount(), label, control);
    return control;
  }

  private NumberField field(String id, String name, Range range, Value value) {
    int born = generation;
    NumberField field =
        new NumberField(
            name,
            range,
            number ->
                born == generation
                    && editor.edit(step(name), plan -> value.write().apply(plan, number)),
            editor.message()::set);
    field.setId(id);
    watch(plan -> field.show(value.read().applyAsDouble(plan)));
    return field;
  }

  private static Label unit(Range range) {
    Label unit = Nodes.styled(new Label(range.unit().replace("degrees", "°")), "unit");
    unit.setMinWidth(USE_PREF_SIZE);
    return unit;
  }
}

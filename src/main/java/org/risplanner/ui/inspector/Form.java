package org.risplanner.ui.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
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
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.ui.controls.DropDown;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.controls.SliderScale;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** Rows of controls that show values of the plan and edit them. A row's text key is its id. */
final class Form extends GridPane {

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

  /** Keeps the rows that it has by now on the editor's plan. */
  Form followPlan() {
    editor.planProperty().subscribe(plan -> refresh());
    return this;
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

  Node number(String key, Range range, PlanPart<Double> value) {
    return number(Nodes.id(key), Nodes.label(key), range, value);
  }

  Node number(String id, Label label, Range range, PlanPart<Double> value) {
    return addRow(label, Nodes.row(field(id, label.getText(), range, value), unit(range)));
  }

  /** Two or three numbers with one unit in one row, told apart by {@code parts}. */
  Node numbers(String key, Range range, List<String> parts, List<PlanPart<Double>> values) {
    HBox row = Nodes.styled(Nodes.row(), "several");
    String name = Texts.get(key).replaceAll(" \\S*[,×].*", "");
    for (int i = 0; i < parts.size(); i++) {
      String id = Nodes.id(key) + "-" + parts.get(i);
      row.getChildren().add(field(id, name + " " + parts.get(i), range, values.get(i)));
    }
    row.getChildren().add(unit(range));
    return addRow(Nodes.label(key), row);
  }

  /** A row for x, y and z, or with two {@code axes} for x and y. */
  Node point(String key, int axes, PlanPart<Vec3> point) {
    List<PlanPart<Double>> values =
        List.of(
            point.inner(Vec3::x, (old, x) -> new Vec3(x, old.y(), old.z())),
            point.inner(Vec3::y, (old, y) -> new Vec3(old.x(), y, old.z())),
            point.inner(Vec3::z, Vec3::withZ));
    return numbers(key, Limits.COORDINATE, List.of("x", "y", "z").subList(0, axes), values);
  }

  /** A slider over the usual values, and a box for any value in the range. */
  Node slider(
      String id,
      Label label,
      Range range,
      Function<Plan, SliderScale> scale,
      PlanPart<Double> value) {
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

  /** Each choice is named by the text key, a dot and its own key. */
  <T extends Keyed> Node choice(String key, T[] choices, PlanPart<T> value) {
    return choice(key, List.of(choices), each -> Texts.get(key + "." + each.key()), value);
  }

  <T> DropDown<T> choice(
      String key, List<T> choices, Function<T, String> names, PlanPart<T> value) {
    return choice(Nodes.id(key), Nodes.label(key), choices, names, value);
  }

  <T> DropDown<T> choice(
      String id, Label label, List<T> choices, Function<T, String> names, PlanPart<T> value) {
    Consumer<T> choose =
        chosen -> {
          if (!set(label.getText(), value, chosen)) {
            Platform.runLater(this::refresh);
          }
        };
    DropDown<T> box = new DropDown<>(id, choices, names, choose);
    box.setPrefWidth(0);
    watch(plan -> box.showValue(value.of(plan)));
    addRow(label, box);
    return box;
  }

  Node toggle(String key, PlanPart<Boolean> value) {
    CheckBox box = new CheckBox();
    box.setId(Nodes.id(key));
    watch(plan -> box.setSelected(value.of(plan)));
    box.setOnAction(
        event -> {
          set(Texts.get(key), value, box.isSelected());
          refresh();
        });
    return addRow(Nodes.label(key), box);
  }

  /** A paragraph across both columns, which takes no room while it is empty. */
  void hint(String id, Function<Plan, String> text) {
    Label label = Nodes.paragraph("", "hint");
    label.setId(id);
    wide(label);
    watch(
        plan -> {
          label.setText(text.apply(plan));
          Nodes.show(label, !label.getText().isEmpty());
        });
  }

  void text(String key, TextInputControl field, PlanPart<String> value) {
    field.setId(Nodes.id(key));
    field.setPrefWidth(0);
    int born = generation;
    AtomicReference<String> shown = new AtomicReference<>("");
    watch(
        plan -> {
          field.setText(value.of(plan));
          shown.set(field.getText());
        });
    Runnable commit =
        () -> {
          if (born == generation && !field.getText().equals(shown.get())) {
            set(Texts.get(key), value, field.getText());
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

  /** Greys a control out while it has no effect. */
  void disableWhen(Predicate<Plan> idle, Node... controls) {
    watch(plan -> List.of(controls).forEach(control -> control.setDisable(idle.test(plan))));
  }

  /** A node across both columns. */
  void wide(Node node) {
    add(node, 0, getRowCount(), 2, 1);
  }

  /** The name of the undo step that changes a field. */
  static String step(String field) {
    return Texts.get("step.change", field);
  }

  private <T> boolean set(String name, PlanPart<T> part, T value) {
    return editor.edit(step(name), plan -> part.change(plan, old -> value));
  }

  private Node addRow(Label label, Node control) {
    label.setLabelFor(control);
    addRow(getRowCount(), label, control);
    return control;
  }

  private NumberField field(String id, String name, Range range, PlanPart<Double> value) {
    int born = generation;
    DoublePredicate accept = number -> born == generation && set(name, value, number);
    NumberField field = new NumberField(name, range, accept, editor.message()::set);
    field.setId(id);
    watch(plan -> field.show(value.of(plan)));
    return field;
  }

  private static Label unit(Range range) {
    Label unit = Nodes.styled(new Label(range.unit().replace("degrees", "°")), "unit");
    unit.setMinWidth(USE_PREF_SIZE);
    return unit;
  }
}

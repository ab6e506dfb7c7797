package org.risplanner.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.Plan;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.ui.controls.SliderScale;
import org.risplanner.ui.model.editing.PlanEditor;

/** Edits a whole number of the plan. A drag is one undo step, and an arrow key steps by one. */
final class PlanSlider extends Slider {
  private final Function<Plan, SliderScale> scale;
  private final PlanPart<Double> value;
  private @Nullable SliderScale held;

  PlanSlider(
      PlanEditor editor, String name, Function<Plan, SliderScale> scale, PlanPart<Double> value) {
    super(0, 1, 0);
    this.scale = scale;
    this.value = value;
    setAccessibleText(name);
    setPrefWidth(0);
    getStyleClass().add(Styles.SMALL);
    DoubleConsumer drag =
        number -> editor.drag(Form.step(name), plan -> value.change(plan, old -> number));
    Runnable finish =
        () -> {
          held = null;
          editor.finish();
          show(editor.plan());
        };
    addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          requestFocus();
          held = scale.apply(editor.plan());
        });
    addEventFilter(MouseEvent.MOUSE_RELEASED, event -> finish.run());
    valueProperty()
        .subscribe(
            (before, place) -> {
              if (held != null) {
                drag.accept(held.valueAt(place.doubleValue()));
              }
            });
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          SliderScale now = scale.apply(editor.plan());
          double present = value.of(editor.plan());
          double next =
              switch (event.getCode()) {
                case LEFT, DOWN -> present > now.least() ? present - 1 : present;
                case RIGHT, UP -> present < now.most() ? present + 1 : present;
                case HOME -> now.least();
                case END -> now.most();
                default -> Double.NaN;
              };
          if (!Double.isNaN(next)) {
            drag.accept(next);
            event.consume();
          }
        });
    addEventFilter(
        KeyEvent.KEY_RELEASED,
        event -> {
          if (held == null) {
            finish.run();
          }
        });
  }

  void show(Plan plan) {
    if (held == null) {
      setValue(Math.max(0, scale.apply(plan).placeOf(value.of(plan))));
    }
  }
}

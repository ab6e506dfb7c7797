package org.risplanner.ui.scene.tools;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.scene.shapes.SceneShapes;

/** Sets the floor plan's scale from two clicks and the length between them. */
final class ScaleTool implements SceneTool {
  private final PlanEditor editor;
  private final Label hint = Nodes.label("scale.first", "wrapping");
  private final HBox entry;
  private final HBox bar;
  private final NumberField length;
  private final List<Vec3> ends = new ArrayList<>();

  private @Nullable Vec3 pointer;

  /** {@code done} runs once the scale is set. */
  ScaleTool(PlanEditor editor, Runnable done) {
    this.editor = editor;
    length = NumberField.holding("scale.length", Limits.FLOOR_WIDTH, 0, editor.message()::set);
    length.setId("scale-length");
    Runnable apply =
        () -> {
          if (editor.edit(Texts.get("scale.apply"), this::scaled)) {
            done.run();
          }
        };
    length.setOnKeyReleased(
        event -> {
          if (event.getCode() == KeyCode.ENTER && editor.message().get().isEmpty()) {
            apply.run();
          }
        });
    Runnable shorter = () -> length.show(Math.max(1, Math.ceil(length.value()) - 1));
    Runnable longer = () -> length.show(Math.floor(length.value()) + 1);
    entry =
        Nodes.row(
            Nodes.label("scale.length"),
            new UserAction("scale.shorter", Feather.MINUS, shorter).iconButton(),
            length,
            new UserAction("scale.longer", Feather.PLUS, longer).iconButton(),
            Nodes.label("scale.unit"),
            new UserAction("scale.apply", Feather.CHECK, apply).accentButton());
    bar = Nodes.row(hint, entry);
    Nodes.show(entry, false);
  }

  private Plan scaled(Plan plan) {
    FloorPlan old = plan.attachments().floorPlan();
    return old == null
        ? plan
        : editor.withFloorPlanWidth(
            plan, old.scaled(ends.get(0), ends.get(1), length.value()).width());
  }

  @Override
  public Node bar() {
    return bar;
  }

  @Override
  public void hover(Vec3 point, double reach) {
    pointer = point;
  }

  @Override
  public void click(Vec3 point, double reach) {
    if (ends.size() == 2) {
      ends.clear();
    }
    ends.add(point);
    Nodes.show(hint, ends.size() < 2);
    Nodes.show(entry, ends.size() == 2);
    if (ends.size() == 2) {
      length.show(Math.max(0.01, Math.rint(100 * ends.get(0).distanceTo(ends.get(1))) / 100));
      length.requestFocus();
      length.selectAll();
    }
  }

  @Override
  public void addTo(SceneShapes shapes) {
    if (pointer != null) {
      shapes.ruler(ends.isEmpty() ? null : ends.get(0), ends.size() == 2 ? ends.get(1) : pointer);
    }
  }
}

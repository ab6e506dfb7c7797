package org.risplanner.ui.scene.tools;

import javafx.scene.control.Control;
import javafx.scene.layout.HBox;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Material;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;
import org.risplanner.ui.controls.DropDown;
import org.risplanner.ui.controls.MaterialCell;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** The material and the height of the walls that a tool draws. */
final class WallSettings {
  final HBox bar;
  private RadioMaterial material = Material.CONCRETE.radioMaterial();
  private final NumberField height;

  /** {@code hintKey} says what to do. */
  WallSettings(PlanEditor editor, String hintKey) {
    DropDown<String> materials =
        new DropDown<>(
            "wall-tool-material",
            MaterialCell.keys(false),
            key -> Texts.get("wall.material." + key),
            key -> material = RadioMaterial.named(key));
    MaterialCell.install(materials, editor::plan);
    materials.showValue(material.key());
    materials.getStyleClass().add("material-choice");
    materials.setMinWidth(Control.USE_PREF_SIZE);
    height =
        NumberField.holding(
            "wall.height", Limits.WALL_SIZE, Wall.USUAL_HEIGHT, editor.message()::set);
    bar = Nodes.row(Nodes.label(hintKey, "wrapping"), materials, height, Nodes.label("wall.high"));
  }

  Wall wall(Vec3 from, Vec3 to) {
    return Wall.of(from, to, material).withHeight(height.value());
  }
}

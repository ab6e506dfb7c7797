package org.risplanner.ui.scene.tools;

import java.util.Locale;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.editing.ItemPlacing;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.scene.shapes.SceneShapes;

/** Puts a user, a cluster, a surface or a base station at each click. */
final class PlacingTool implements SceneTool {
  private final PlanEditor editor;
  private final Item.Kind kind;

  private @Nullable Vec3 pointer;

  PlacingTool(PlanEditor editor, Item.Kind kind) {
    this.editor = editor;
    this.kind = kind;
  }

  @Override
  public Node bar() {
    return Nodes.label("place." + kind.name().toLowerCase(Locale.ROOT) + ".how");
  }

  @Override
  public boolean traces() {
    return false;
  }

  @Override
  public void hover(Vec3 point, double reach) {
    pointer = point;
  }

  @Override
  public void click(Vec3 point, double reach) {
    new ItemPlacing(editor).place(kind, point, reach);
  }

  @Override
  public void addTo(SceneShapes shapes) {
    if (pointer != null) {
      shapes.ruler(null, pointer);
    }
  }
}

package org.risplanner.ui.scene.tools;

import java.util.Objects;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.SiteEdits;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.scene.shapes.SceneShapes;

/** Draws walls from click to click. */
final class WallTool implements SceneTool {
  private final PlanEditor editor;
  private final WallSettings settings;
  private @Nullable Vec3 first;
  private @Nullable Vec3 anchor;
  private @Nullable Vec3 pointer;

  WallTool(PlanEditor editor) {
    this.editor = editor;
    settings = new WallSettings(editor, "wall.drawing");
    // An undo may take away the wall that the chain hangs on.
    settings
        .bar
        .sceneProperty()
        .flatMap(shown -> editor.redoName())
        .subscribe(name -> anchor = null);
  }

  @Override
  public Node bar() {
    return settings.bar;
  }

  @Override
  public void hover(Vec3 point, double reach) {
    pointer =
        first != null && anchor != null && first.distanceTo(point) <= reach
            ? first
            : SiteEdits.snapCorner(editor.plan().layout().walls(), anchor, point, reach);
  }

  @Override
  public void click(Vec3 point, double reach) {
    hover(point, reach);
    Vec3 start = anchor;
    Vec3 end = Objects.requireNonNull(pointer);
    if (start == null) {
      first = end;
      anchor = end;
    } else if (start.distanceTo(end) < reach / 2) {
      anchor = null;
    } else if (editor.edit(
        Texts.get("step.wall"),
        plan ->
            SiteEdits.withWallsCounted(plan)
                .withLayout(layout -> SiteEdits.addWall(layout, settings.wall(start, end))))) {
      anchor = end.equals(first) ? null : end;
    }
  }

  @Override
  public boolean back() {
    boolean chained = anchor != null;
    anchor = null;
    return chained;
  }

  @Override
  public void addTo(SceneShapes shapes) {
    if (pointer != null) {
      shapes.ruler(anchor, pointer);
    }
  }
}

package org.risplanner.ui.scene.tools;

import java.util.Objects;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.SiteEdits;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.scene.shapes.SceneShapes;

/** Draws a rectangular room with one drag, or with a click on each of two opposite corners. */
final class RoomTool implements SceneTool {
  private final PlanEditor editor;
  private final WallSettings settings;
  private @Nullable Vec3 corner;
  private @Nullable Vec3 pointer;

  RoomTool(PlanEditor editor) {
    this.editor = editor;
    settings = new WallSettings(editor, "wall.room");
  }

  @Override
  public Node bar() {
    return settings.bar;
  }

  @Override
  public boolean takesDrags() {
    return true;
  }

  @Override
  public void hover(Vec3 point, double reach) {
    pointer = SiteEdits.snapCorner(editor.plan().layout().walls(), null, point, reach);
  }

  @Override
  public void click(Vec3 point, double reach) {
    hover(point, reach);
    Vec3 start = corner;
    Vec3 end = Objects.requireNonNull(pointer);
    corner = start == null ? end : null;
    if (start != null
        && Math.min(Math.abs(end.x() - start.x()), Math.abs(end.y() - start.y())) > reach / 2) {
      editor.edit(
          Texts.get("site.room"),
          plan ->
              SiteEdits.withWallsCounted(plan)
                  .withLayout(
                      layout -> SiteEdits.addRoom(layout, start, end, settings.wall(start, end))));
    }
  }

  @Override
  public boolean back() {
    corner = null;
    return false;
  }

  @Override
  public void addTo(SceneShapes shapes) {
    if (pointer != null && corner != null) {
      shapes.rectangleRuler(corner, pointer);
    } else if (pointer != null) {
      shapes.ruler(null, pointer);
    }
  }
}

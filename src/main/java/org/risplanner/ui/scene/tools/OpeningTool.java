package org.risplanner.ui.scene.tools;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Opening;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Wall;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.scene.shapes.Palette;
import org.risplanner.ui.scene.shapes.SceneShapes;

/** Puts a door or a window into the wall that is clicked. A click on a door opens or shuts it. */
final class OpeningTool implements SceneTool {
  private final PlanEditor editor;
  private final Opening.Kind kind;
  private final Label hint;

  /** The wall under the pointer, or −1. */
  private int wall = -1;

  private Vec3 pointer = Vec3.ZERO;

  OpeningTool(PlanEditor editor, Opening.Kind kind) {
    this.editor = editor;
    this.kind = kind;
    hint = Nodes.label("opening.place." + kind.key(), "wrapping");
  }

  @Override
  public Node bar() {
    return hint;
  }

  @Override
  public void hover(Vec3 point, double reach) {
    List<Wall> walls = editor.plan().activeWalls();
    pointer = point;
    wall = SiteEdits.wallNear(walls, point, reach).map(walls::indexOf).orElse(-1);
  }

  @Override
  public void click(Vec3 point, double reach) {
    hover(point, reach);
    if (wall < 0) {
      return;
    }
    int index = wall;
    Wall met = editor.plan().activeWalls().get(index);
    Opening door =
        met.openingAt(point).filter(each -> each.kind() == Opening.Kind.DOOR).orElse(null);
    editor.editLayout(
        Texts.get(door == null ? "step." + kind.key() : door.open() ? "step.shut" : "step.open"),
        layout ->
            layout.withWall(
                index,
                old ->
                    door == null
                        ? SiteEdits.addOpening(old, kind, point)
                        : old.withOpening(
                            old.openings().indexOf(door), door.withOpen(!door.open()))));
  }

  @Override
  public void addTo(SceneShapes shapes) {
    if (wall >= 0 && wall < editor.plan().activeWalls().size()) {
      Wall met = editor.plan().activeWalls().get(wall);
      double half = Opening.of(kind).width() / 2;
      double middle = met.offsetOf(met.nearest(pointer, half));
      shapes.line(
          shapes.palette.of(Palette.Ink.SELECTED, 0.55),
          8,
          met.pointAt(Math.max(0, middle - half)),
          met.pointAt(Math.min(met.length(), middle + half)));
    }
  }
}

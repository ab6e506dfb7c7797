package org.risplanner.ui.scene.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Zone;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.editing.ZoneDrawing;
import org.risplanner.ui.scene.shapes.Palette;
import org.risplanner.ui.scene.shapes.SceneShapes;

/** Draws zones. */
public final class ZoneTool implements SceneTool {
  /** How the outline is given. */
  public enum Way implements Keyed {
    /** One drag, or a click on each of two opposite corners. */
    RECTANGLE,
    /** A click on each corner, and another on the first or the last. */
    POLYGON,
    /** A click inside a room or a street. */
    ROOM;

    @Override
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final PlanEditor editor;
  private final ZoneDrawing drawing;
  private final Way way;
  private final List<Vec3> corners = new ArrayList<>();
  private @Nullable Vec3 pointer;

  public ZoneTool(PlanEditor editor, ZoneDrawing drawing, Way way) {
    this.editor = editor;
    this.drawing = drawing;
    this.way = way;
  }

  @Override
  public Node bar() {
    return Nodes.label("zone." + way.key() + ".how");
  }

  @Override
  public boolean traces() {
    return false;
  }

  @Override
  public boolean takesDrags() {
    return way == Way.RECTANGLE;
  }

  @Override
  public void hover(Vec3 point, double reach) {
    Vec3 last = way == Way.POLYGON && !corners.isEmpty() ? corners.get(corners.size() - 1) : null;
    pointer =
        way == Way.ROOM
            ? point
            : last != null && corners.get(0).distanceTo(point) <= reach
                ? corners.get(0)
                : SiteEdits.snapCorner(editor.plan().activeWalls(), last, point, reach);
  }

  @Override
  public void click(Vec3 point, double reach) {
    hover(point, reach);
    Vec3 at = Objects.requireNonNull(pointer);
    if (way == Way.ROOM) {
      drawing.addRoom(at);
    } else if (corners.isEmpty()) {
      corners.add(at);
    } else if (way == Way.RECTANGLE) {
      Vec3 start = corners.remove(0);
      if (Math.min(Math.abs(at.x() - start.x()), Math.abs(at.y() - start.y())) > reach / 2) {
        drawing.add(Zone.rectangle(start, at));
      }
    } else if (!at.equals(corners.get(0))
        && corners.get(corners.size() - 1).distanceTo(at) > reach / 2) {
      corners.add(at);
    } else if (corners.size() >= 3) {
      drawing.add(List.copyOf(corners));
      corners.clear();
    }
  }

  /** Takes back the last corner. */
  @Override
  public boolean back() {
    boolean begun = !corners.isEmpty();
    if (begun) {
      corners.remove(corners.size() - 1);
    }
    return begun;
  }

  @Override
  public void addTo(SceneShapes shapes) {
    if (pointer == null) {
      return;
    }
    Vec3 last = corners.isEmpty() ? null : corners.get(corners.size() - 1);
    Color colour = shapes.palette.of(Palette.Ink.SELECTED);
    if (way == Way.RECTANGLE && last != null) {
      shapes.rectangleRuler(last, pointer);
    } else {
      if (corners.size() > 1) {
        shapes.line(colour, 2.5, List.copyOf(corners));
        shapes.ruler(null, corners.get(0));
      }
      shapes.ruler(last, pointer);
    }
  }
}

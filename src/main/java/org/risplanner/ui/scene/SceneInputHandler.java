package org.risplanner.ui.scene;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.scene.shapes.DragHandle;
import org.risplanner.ui.scene.shapes.SceneCamera;
import org.risplanner.ui.scene.tools.SceneTool;

/** The pointer and the keys in the scene: they move either the camera or what is under them. */
final class SceneInputHandler {
  private static final double DEGREES_PER_PIXEL = 0.3;

  /** A click is not a drag until the pointer has gone this far, in pixels. */
  private static final double SLACK = 3;

  private final Region area;
  private final PlanEditor editor;
  private final ObjectProperty<SceneCamera> view;
  private final ScenePicker target;
  private final boolean canOrbit;
  private Point2D pressed = Point2D.ZERO;
  private Point2D last = Point2D.ZERO;
  private boolean dragging;
  private boolean cancelled;

  /**
   * Shift was down at the press, so a click adds to the selection and a drag over nothing is a
   * rubber band.
   */
  private boolean adding;

  private @Nullable DragHandle handle;
  private @Nullable PointerDrag drag;

  SceneInputHandler(
      Region area,
      PlanEditor editor,
      ObjectProperty<SceneCamera> view,
      ScenePicker target,
      boolean canOrbit) {
    this.area = area;
    this.editor = editor;
    this.view = view;
    this.target = target;
    this.canOrbit = canOrbit;
  }

  void install() {
    area.setOnMouseMoved(
        event -> {
          area.setCursor(
              target.tool() != null
                  ? Cursor.CROSSHAIR
                  : handleUnder(pixel(event)).isPresent() ? Cursor.OPEN_HAND : Cursor.DEFAULT);
          target.pointAt(floorUnder(pixel(event)));
        });
    area.setOnMouseExited(event -> target.pointAt(null));
    area.setOnMousePressed(this::press);
    area.setOnMouseDragged(this::pull);
    area.setOnMouseReleased(this::release);
    area.setOnScroll(
        event -> {
          if (handle == null) {
            Point2D about = new Point2D(event.getX(), event.getY());
            view.set(view.get().zoomed(Math.exp(event.getDeltaY() / 300), about));
          }
        });
    area.setOnKeyPressed(this::key);
    area.setOnKeyReleased(
        event -> {
          if (handle == null) {
            editor.finish();
          }
        });
  }

  private static Point2D pixel(MouseEvent event) {
    return new Point2D(event.getX(), event.getY());
  }

  private Optional<DragHandle> handleUnder(Point2D pixel) {
    return DragHandle.under(pixel, target.handles(), view.get());
  }

  private void press(MouseEvent event) {
    area.requestFocus();
    editor.finish();
    pressed = pixel(event);
    last = pressed;
    dragging = false;
    cancelled = false;
    adding =
        event.isShiftDown() && event.getButton() == MouseButton.PRIMARY && target.tool() == null;
    handle = event.getButton() == MouseButton.PRIMARY ? handleUnder(pressed).orElse(null) : null;
    if (handle != null) {
      drag = new PointerDrag(view.get(), handle.at(), pressed, mode(handle, event));
      if (!adding && !editor.selected().get().contains(handle.item())) {
        editor.selection().set(handle.item());
      }
    }
  }

  private static PointerDrag.Mode mode(DragHandle handle, MouseEvent event) {
    if (!handle.lifts()) {
      return PointerDrag.Mode.LEVEL;
    }
    return event.isShiftDown() ? PointerDrag.Mode.HEIGHT : PointerDrag.Mode.FREE;
  }

  private void pull(MouseEvent event) {
    Point2D now = pixel(event);
    SceneTool tool = target.tool();
    boolean draws = tool != null && tool.takesDrags() && event.isPrimaryButtonDown();
    if (draws && !dragging && !cancelled && now.distance(pressed) > SLACK) {
      target.clickOn(pressed, floorUnder(pressed));
    }
    dragging |= now.distance(pressed) > SLACK;
    if (!dragging || cancelled) {
      return;
    }
    SceneCamera before = view.get();
    Point2D by = now.subtract(last);
    if (handle != null && drag != null) {
      DragHandle held = handle;
      if (mode(held, event) != drag.mode()) {
        drag = new PointerDrag(before, drag.to(last).orElse(drag.from()), last, mode(held, event));
      }
      drag.to(now).ifPresent(to -> dragTo(held, to));
      area.setCursor(Cursor.CLOSED_HAND);
    } else if (adding) {
      target.stretchBand(pressed, now);
    } else if (draws) {
      target.pointAt(floorUnder(now));
    } else {
      moveCamera(by, event.isPrimaryButtonDown());
    }
    last = now;
  }

  private void dragTo(DragHandle held, Vec3 to) {
    if (!editor.selected().get().contains(held.item())) {
      editor.selection().set(held.item());
    }
    if (editor.selected().get().size() > 1 && held.lifts()) {
      new ItemEdits(editor).dragSelection(to.minus(held.at()));
    } else {
      editor.drag(
          Texts.get(held.stepKey(), Texts.name(editor.plan().layout(), held.item())),
          plan -> held.move().apply(plan, to));
    }
  }

  private void release(MouseEvent event) {
    SceneTool tool = target.tool();
    boolean drew =
        tool != null && tool.takesDrags() && !cancelled && event.getButton() == MouseButton.PRIMARY;
    target.endBand(!cancelled);
    if (adding && !dragging) {
      target.itemUnder(pressed).ifPresent(editor::toggle);
    } else if (handle != null && !dragging) {
      editor.select(List.of(handle.item()));
    } else if (handle == null && (!dragging || drew)) {
      if (event.getButton() == MouseButton.PRIMARY) {
        target.clickOn(pixel(event), floorUnder(pixel(event)));
      } else if (!stepBack()) {
        target.showMenu(pixel(event), floorUnder(pixel(event)));
      }
    }
    area.setCursor(handle == null ? Cursor.DEFAULT : Cursor.OPEN_HAND);
    handle = null;
    editor.finish();
  }

  /** To about a pixel's size. */
  private @Nullable Vec3 floorUnder(Point2D pixel) {
    SceneCamera now = view.get();
    return now.floorUnder(pixel).map(hit -> hit.withZ(0).rounded(now.decimalsAt(hit))).orElse(null);
  }

  /** Says whether there was a tool to take a step back in. */
  private boolean stepBack() {
    SceneTool tool = target.tool();
    if (tool != null && !tool.back()) {
      target.dropTool();
    }
    target.pointAt(null);
    return tool != null;
  }

  private void key(KeyEvent event) {
    if (!area.isFocused()) {
      return;
    }
    if (event.isShortcutDown() && event.getCode().isArrowKey()) {
      swing(event);
      return;
    }
    if (event.isShortcutDown() && event.getCode() == KeyCode.A) {
      editor.select(ItemEdits.all(editor.plan()));
      return;
    }
    SceneCamera now = view.get();
    // Along the grid line that runs most nearly across the view, so that coordinates stay round.
    SceneCamera square = now.turned(90 * Math.rint(now.azimuthDeg() / 90), 0, true);
    Vec3 up = new Vec3(0, 0, 1);
    Vec3 away = now.elevationDeg() == 0 ? up : square.ahead();
    Point2D middle = new Point2D(now.width() / 2, now.height() / 2);
    switch (event.getCode()) {
      case LEFT -> nudge(square.right().times(-1), event);
      case RIGHT -> nudge(square.right(), event);
      case UP -> nudge(away, event);
      case DOWN -> nudge(away.times(-1), event);
      case PAGE_UP -> nudge(up, event);
      case PAGE_DOWN -> nudge(up.times(-1), event);
      case SPACE -> {
        if (handle == null) {
          new ItemEdits(editor).selectOnward(event.isShiftDown() ? -1 : 1);
        }
      }
      case CONTEXT_MENU ->
          Optional.ofNullable(editor.selection().get())
              .map(item -> now.project(editor.plan().layout().positionOf(item)))
              .ifPresent(at -> target.showMenu(at, floorUnder(at)));
      case PLUS, EQUALS, ADD -> view.set(now.zoomed(1.25, middle));
      case MINUS, SUBTRACT -> view.set(now.zoomed(0.8, middle));
      case ESCAPE -> {
        cancelled = true;
        if (editor.moving().get()) {
          editor.cancel();
        } else if (target.tool() != null) {
          target.dropTool();
        } else {
          target.endBand(false);
          editor.selection().set(null);
        }
      }
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void nudge(Vec3 direction, KeyEvent event) {
    if (handle == null) {
      new ItemEdits(editor).nudge(direction.times(event.isShiftDown() ? 1 : 0.1));
    }
  }

  private void moveCamera(Point2D by, boolean orbit) {
    SceneCamera before = view.get();
    view.set(
        orbit && canOrbit && !before.flat()
            ? before.turned(
                before.azimuthDeg() - by.getX() * DEGREES_PER_PIXEL,
                before.elevationDeg() + by.getY() * DEGREES_PER_PIXEL,
                false)
            : before.panned(by));
  }

  private void swing(KeyEvent event) {
    Point2D way =
        switch (event.getCode()) {
          case LEFT -> new Point2D(1, 0);
          case RIGHT -> new Point2D(-1, 0);
          case UP -> new Point2D(0, 1);
          default -> new Point2D(0, -1);
        };
    moveCamera(way.multiply(25), !event.isShiftDown());
    event.consume();
  }
}

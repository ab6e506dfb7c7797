package org.risplanner.ui.scene;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Wall;
import org.risplanner.ui.controls.ItemMenu;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.ItemPlacing;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.scene.shapes.DragHandle;
import org.risplanner.ui.scene.shapes.SceneCamera;
import org.risplanner.ui.scene.shapes.SiteSceneBuilder;
import org.risplanner.ui.scene.shapes.ZoneShapes;
import org.risplanner.ui.scene.tools.SceneTool;

/** Turns what the pointer does in the scene into a selection, a tool's click or a menu. */
final class ScenePicker {
  private final SceneView scene;
  private final Session session;
  private final PlanEditor editor;
  private final Rectangle band = Nodes.styled(new Rectangle(), "rubber-band");
  private final ContextMenu menu = new ContextMenu();
  private @Nullable List<MenuItem> selectionItems;

  ScenePicker(SceneView scene, Session session) {
    this.scene = scene;
    this.session = session;
    editor = session.editor();
    band.setManaged(false);
    band.setMouseTransparent(true);
    band.setVisible(false);
    menu.setId("scene-menu");
    scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
  }

  Node band() {
    return band;
  }

  List<DragHandle> handles() {
    return tool() == null ? scene.handles() : List.of();
  }

  /** Null when none is in hand. */
  @Nullable SceneTool tool() {
    return scene.tools().current().get();
  }

  void dropTool() {
    scene.tools().drop();
  }

  /** The pointer is over this point of the floor, or over none. */
  void pointAt(@Nullable Vec3 point) {
    scene.mapLegend().point(point);
    SceneTool tool = tool();
    if (tool != null) {
      if (point != null) {
        tool.hover(point, reach(point));
      }
      scene.redraw();
    }
  }

  /** A click that took hold of nothing. */
  void clickOn(Point2D pixel, @Nullable Vec3 point) {
    SceneTool tool = tool();
    if (tool == null) {
      if (point == null || !session.placements().moveTo(point)) {
        editor.select(itemUnder(pixel).stream().toList());
      }
    } else if (point != null) {
      tool.click(point, reach(point));
      scene.redraw();
    }
  }

  /** The thing, the wall or else the zone that a pixel shows. */
  Optional<Item> itemUnder(Point2D pixel) {
    return DragHandle.under(pixel, handles(), scene.camera())
        .map(DragHandle::item)
        .or(() -> SiteSceneBuilder.wallUnder(pixel, editor.plan().activeWalls(), scene.camera()))
        .or(
            () ->
                scene
                    .camera()
                    .floorUnder(pixel)
                    .flatMap(point -> ZoneShapes.at(point, editor.plan().layout().zones())));
  }

  /** Shows a rubber band between two corners. */
  void stretchBand(Point2D from, Point2D to) {
    band.setX(Math.min(from.getX(), to.getX()));
    band.setY(Math.min(from.getY(), to.getY()));
    band.setWidth(Math.abs(to.getX() - from.getX()));
    band.setHeight(Math.abs(to.getY() - from.getY()));
    band.setVisible(true);
  }

  /** Hides the band, and if {@code keep} adds what is inside it to the selection. */
  void endBand(boolean keep) {
    if (keep && band.isVisible()) {
      Set<Item> items = new LinkedHashSet<>(editor.selected().get());
      ItemEdits.all(editor.plan()).stream().filter(this::isInBand).forEach(items::add);
      editor.select(List.copyOf(items));
    }
    band.setVisible(false);
  }

  /** A wall must be inside with both its ends, and a zone with all its corners. */
  private boolean isInBand(Item item) {
    Layout layout = editor.plan().layout();
    if (item.kind() == Item.Kind.WALL) {
      Wall wall = layout.walls().get(item.index());
      return isInBand(wall.from()) && isInBand(wall.to());
    }
    return item.kind() == Item.Kind.ZONE
        ? layout.zones().get(item.index()).outline().stream().allMatch(this::isInBand)
        : isInBand(layout.positionOf(item));
  }

  private boolean isInBand(Vec3 point) {
    SceneCamera view = scene.camera();
    return view.sees(point) && band.getLayoutBounds().contains(view.project(point));
  }

  void showMenu(Point2D pixel, @Nullable Vec3 floor) {
    Optional<Item> item = itemUnder(pixel);
    item.filter(under -> !editor.selected().get().contains(under))
        .ifPresent(editor.selection()::set);
    menu.getItems().clear();
    if (item.isPresent()) {
      selectionItems = selectionItems == null ? ItemMenu.forSelection(editor) : selectionItems;
      menu.getItems().addAll(selectionItems);
      menu.getItems().add(new SeparatorMenuItem());
    }
    if (floor != null) {
      for (Item.Kind kind : ItemPlacing.KINDS) {
        String key = "here." + kind.name().toLowerCase(Locale.ROOT);
        Runnable place = () -> new ItemPlacing(editor).place(kind, floor, reach(floor));
        menu.getItems().add(new UserAction(key, Feather.MAP_PIN, place).menuItem());
      }
      if (editor.plan().layout().otherBaseStations().isEmpty()) {
        Runnable move = () -> new ItemPlacing(editor).move(Item.BASE_STATION, floor);
        menu.getItems().add(new UserAction("here.move", Feather.MOVE, move).menuItem());
      }
    }
    menu.getItems().add(new UserAction("menu.frame", Feather.MAXIMIZE, scene::frameAll).menuItem());
    Point2D at = scene.localToScreen(pixel);
    menu.show(scene, at.getX(), at.getY());
  }

  private double reach(Vec3 point) {
    return scene.camera().snapDistance(point);
  }
}

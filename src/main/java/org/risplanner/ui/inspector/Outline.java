package org.risplanner.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.report.text.ZoneText;
import org.risplanner.ui.controls.ItemMenu;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.PlanEditor;

/** Lists everything in the plan, and shares its selection with the scene. */
final class Outline extends ListView<Item> {
  private final PlanEditor editor;
  private boolean following;

  Outline(PlanEditor editor) {
    this.editor = editor;
    setId("outline");
    getStyleClass().add(Styles.DENSE);
    setCellFactory(list -> new Row());
    Changes.follow(this::follow, editor.planProperty(), editor.selected());
    getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    getSelectionModel().getSelectedItems().subscribe(this::lead);
    setContextMenu(new ContextMenu());
    getContextMenu().getItems().addAll(ItemMenu.forSelection(editor));
  }

  private void lead() {
    if (!following && !getSelectionModel().isEmpty()) {
      following = true;
      editor.select(List.copyOf(getSelectionModel().getSelectedItems()));
      following = false;
    }
  }

  private void follow() {
    if (following) {
      return;
    }
    following = true;
    List<Item> items = ItemEdits.all(editor.plan());
    if (!items.equals(getItems())) {
      boolean replaced =
          items.size() < getItems().size() - 1 || items.size() > getItems().size() + 4;
      getItems().setAll(items);
      if (replaced) {
        scrollTo(0);
      }
    }
    List<Item> selected = editor.selected().get();
    if (!Set.copyOf(selected).equals(new HashSet<>(getSelectionModel().getSelectedItems()))) {
      getSelectionModel().clearSelection();
      if (!selected.isEmpty()) {
        int[] rows = selected.stream().mapToInt(items::indexOf).toArray();
        getSelectionModel().selectIndices(rows[0], rows);
        scrollTo(Math.max(0, rows[0] - 2));
      }
    }
    following = false;
  }

  private final class Row extends ListCell<Item> {
    private final FontIcon icon = new FontIcon();

    /** Held here, so that the listener lives just as long as the row. */
    private final InvalidationListener redraw = plan -> draw();

    Row() {
      setPrefWidth(0);
      editor.planProperty().addListener(new WeakInvalidationListener(redraw));
    }

    @Override
    protected void updateItem(@Nullable Item item, boolean empty) {
      super.updateItem(item, empty);
      draw();
    }

    private void draw() {
      Item item = getItem();
      Layout layout = editor.plan().layout();
      if (item == null || !layout.contains(item)) {
        setText(null);
        setGraphic(null);
        return;
      }
      icon.setIconCode(
          switch (item.kind()) {
            case BASE_STATION -> Feather.RADIO;
            case SURFACE -> Feather.GRID;
            case CLUSTER -> Feather.USERS;
            case ZONE -> Feather.SQUARE;
            case USER -> Feather.USER;
            case WALL -> Feather.MINUS;
          });
      setGraphic(icon);
      Nodes.state(
          this,
          "off",
          item.kind() == Item.Kind.BASE_STATION
              && !layout.baseStations().get(item.index()).enabled());
      setText(
          (item.kind() == Item.Kind.ZONE
                  ? layout.zones().get(item.index()).name()
                  : Texts.name(layout, item))
              + "  ·  "
              + detail(layout, item.kind(), item.index()));
    }

    private static String detail(Layout layout, Item.Kind kind, int i) {
      return switch (kind) {
        case BASE_STATION ->
            layout.baseStations().get(i).enabled()
                ? Texts.get("outline.antennas", layout.baseStations().get(i).antennas())
                : Texts.get("station.isOff");
        case SURFACE -> Texts.get("outline.elements", layout.surfaces().get(i).elements());
        case WALL -> Texts.get("wall.material." + layout.walls().get(i).radioMaterial().key());
        case ZONE ->
            layout.zones().get(i).excluded()
                ? Texts.get("zone.isExcluded")
                : ZoneText.requirement(layout.zones().get(i).requirement());
        case CLUSTER -> Texts.get("outline.users", layout.clusters().get(i).users());
        case USER ->
            Texts.get("outline.weight", NumberFormats.show(layout.users().get(i).weight()));
      };
    }
  }
}

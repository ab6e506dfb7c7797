package org.risplanner.ui.controls;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.plan.Item;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.PlanEditor;

/** What a right-click offers for the selection. */
public final class ItemMenu {
  private ItemMenu() {}

  public static List<MenuItem> forSelection(PlanEditor editor) {
    ItemEdits edits = new ItemEdits(editor);
    ObservableValue<Boolean> fixed = edits.nothingRemovable();
    MenuItem aim = new UserAction("menu.aim", Feather.CROSSHAIR, edits::aim).menuItem();
    aim.visibleProperty()
        .bind(
            editor
                .selected()
                .map(
                    items ->
                        editor.plan().model().hasWalls()
                            && items.stream().anyMatch(item -> item.kind() == Item.Kind.SURFACE)));
    return List.of(
        aim,
        new UserAction("menu.duplicate", Feather.COPY, edits::duplicate)
            .disabledWhen(fixed)
            .menuItem(),
        new UserAction("menu.delete", Feather.TRASH_2, edits::delete)
            .disabledWhen(fixed)
            .menuItem(),
        new UserAction("menu.alike", Feather.CHECK_SQUARE, edits::selectAlike)
            .disabledWhen(fixed)
            .menuItem());
  }
}

package org.risplanner.ui.controls;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.plan.Item;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.PlanEditor;

/** What a right-click offers for the selection. */
public final class ItemMenu {
  private ItemMenu() {}

  public static List<MenuItem> forSelection(PlanEditor editor) {
    ItemEdits edits = new ItemEdits(editor);
    ObservableValue<Boolean> none = edits.nothingSelected();
    MenuItem aim = new UserAction("menu.aim", Feather.CROSSHAIR, edits::aim).menuItem();
    Predicate<Item> aims =
        item -> editor.plan().model().hasWalls() && item.kind() == Item.Kind.SURFACE;
    aim.visibleProperty().bind(editor.selected().map(items -> items.stream().anyMatch(aims)));
    Stream<UserAction> others =
        Stream.of(
            new UserAction("menu.duplicate", Feather.COPY, edits::duplicate),
            new UserAction("menu.delete", Feather.TRASH_2, edits::delete),
            new UserAction("menu.alike", Feather.CHECK_SQUARE, edits::selectAlike));
    return Stream.concat(
            Stream.of(aim, switching(editor, true), switching(editor, false)),
            others.map(each -> each.disabledWhen(none).menuItem()))
        .toList();
  }

  private static MenuItem switching(PlanEditor editor, boolean on) {
    ItemEdits edits = new ItemEdits(editor);
    MenuItem item =
        new UserAction(
                on ? "menu.switchOn" : "menu.switchOff",
                Feather.POWER,
                () -> edits.switchBaseStations(on))
            .menuItem();
    Changes.follow(
        () -> item.setVisible(!edits.switchable(on).isEmpty()),
        editor.selected(),
        editor.planProperty());
    return item;
  }
}

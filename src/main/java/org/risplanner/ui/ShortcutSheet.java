package org.risplanner.ui;

import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Texts;

/** Lists the menus' shortcuts and the scene's keys. */
final class ShortcutSheet {
  private ShortcutSheet() {}

  static void show(MenuBar menus) {
    GridPane shortcuts = Nodes.styled(new GridPane(), "form");
    menus.getMenus().stream()
        .flatMap(menu -> menu.getItems().stream())
        .filter(item -> item.getAccelerator() != null)
        .forEach(
            item ->
                row(
                    shortcuts,
                    item.getAccelerator().getDisplayText(),
                    item.getText().replaceAll(":.*|…", "")));
    GridPane scene = Nodes.styled(new GridPane(), "form");
    Texts.get("help.keys")
        .replace(';', '\n')
        .lines()
        .forEach(
            line ->
                row(
                    scene,
                    line.substring(0, line.indexOf(" = ")),
                    line.substring(line.indexOf(" = ") + 3)));
    HelpDialog dialog =
        new HelpDialog(
            menus.getScene().getWindow(),
            "help.shortcuts",
            Nodes.styled(new HBox(shortcuts, scene), "sheet"));
    dialog.getDialogPane().setId("shortcuts");
    dialog.show();
  }

  private static void row(GridPane grid, String keys, String meaning) {
    Label[] cells = {Nodes.styled(new Label(keys), "heading"), new Label(meaning)};
    Stream.of(cells).forEach(cell -> cell.setMinWidth(Label.USE_PREF_SIZE));
    grid.addRow(grid.getRowCount(), cells);
  }
}

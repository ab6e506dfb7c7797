package org.risplanner.ui;

import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Texts;

/** Lists the menus' shortcuts and the scene's keys. */
final class ShortcutSheet {
  private ShortcutSheet() {}

  static void show(MenuBar menus) {
    GridPane shortcuts = Nodes.styled(new GridPane(), "form");
    for (Menu menu : menus.getMenus()) {
      for (MenuItem item : menu.getItems().filtered(each -> each.getAccelerator() != null)) {
        String name = item.getText().replaceAll(":.*|…", "");
        row(shortcuts, item.getAccelerator().getDisplayText(), name);
      }
    }
    GridPane scene = Nodes.styled(new GridPane(), "form");
    for (String line : Texts.get("help.keys").replace(';', '\n').lines().toList()) {
      String[] sides = line.split(" = ", 2);
      row(scene, sides[0], sides[1]);
    }
    HBox both = Nodes.styled(new HBox(shortcuts, scene), "sheet");
    HelpDialog dialog = new HelpDialog(menus.getScene().getWindow(), "help.shortcuts", both);
    dialog.getDialogPane().setId("shortcuts");
    dialog.show();
  }

  private static void row(GridPane grid, String keys, String meaning) {
    Label[] cells = {Nodes.styled(new Label(keys), "heading"), new Label(meaning)};
    Stream.of(cells).forEach(cell -> cell.setMinWidth(Label.USE_PREF_SIZE));
    grid.addRow(grid.getRowCount(), cells);
  }
}

package org.risplanner.ui;

import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextArea;
import org.risplanner.ui.controls.Nodes;

/** Lists the tooltips of what is showing, for those who have no pointer to call them up with. */
final class TooltipListDialog {
  private TooltipListDialog() {}

  static void show(Scene scene) {
    TextArea text = new TextArea(String.join("\n\n", entries(scene.getRoot())));
    text.setId("glossary");
    text.setEditable(false);
    text.setWrapText(true);
    text.setPrefColumnCount(52);
    text.setPrefRowCount(24);
    new HelpDialog(scene.getWindow(), "help.explain", text).show();
    text.requestFocus();
  }

  private static List<String> entries(Node root) {
    return root.lookupAll("*").stream()
        .filter(node -> node.getAccessibleHelp() != null && Nodes.isShowing(node))
        .filter(TooltipListDialog::explains)
        .map(node -> name(node) + ": " + node.getAccessibleHelp())
        .distinct()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  /** Some buttons' tooltips only repeat the name, with a shortcut. */
  private static boolean explains(Node node) {
    return !name(node).isEmpty()
        && !node.getAccessibleHelp().replaceFirst(" \\([^ ]*\\)$", "").equals(name(node));
  }

  private static String name(Node node) {
    return node instanceof Labeled labeled && labeled.getText() != null
        ? labeled.getText()
        : Objects.requireNonNullElse(node.getAccessibleText(), "");
  }
}

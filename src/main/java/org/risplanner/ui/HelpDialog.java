package org.risplanner.ui;

import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.stage.Window;
import org.risplanner.ui.model.Texts;

/** A page of help over the window, with one button that closes it. */
final class HelpDialog extends Dialog<ButtonType> {
  HelpDialog(Window owner, String titleKey, Node content) {
    initOwner(owner);
    setTitle(Texts.get(titleKey));
    getDialogPane().setContent(content);
    getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
  }
}
